/* cleanup.h: g_autoptr() for the types of other libraries that several folders use. */
#pragma once
#include <glib.h>
#include <jansson.h>
#include <libxml/parser.h> /* Every version declares xmlFree() through this. */
#include <libxml/tree.h>
#include <stdio.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FILE, fclose)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlDoc, xmlFreeDoc)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlBuffer, xmlBufferFree)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(xmlChar, xmlFree) /* Not g_autofree: libxml2 has its own allocator. */
