/* rdf-world.h: raptor's world, which only one thread may use and which must never be freed:
 * freeing one tears down libxml2 for the whole process. */
#pragma once
#include <glib.h>
#include <raptor2.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_uri, raptor_free_uri)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_term, raptor_free_term)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(raptor_serializer, raptor_free_serializer)

/* The calling thread's own world. Call it only from threads that last. */
raptor_world *rdf_world_get(void);
/* The first error that raptor logged on this thread since the last call, or NULL. Serializers
 * report bad data in no other way. */
char *rdf_world_take_error(void);
