/* mapping.h: what the readers of descriptions share in turning a record's values into fields. */
#pragma once
#include "base/xml/xml-tree.h"
#include "catalog/records/fields.h"

/* One record being read. It borrows both. */
typedef struct {
    Fields *fields;
    const char *where; /* For warnings. */
    gboolean is_full;
} Mapping;

/* A row of a format's table: the elements at @path (see xml-path.h) are values of @field. */
typedef struct {
    const char *path;
    const char *field;
} MappingRule;

/* As vocabulary_add(), but in NFC, and only up to a limit, at which it warns once. */
void mapping_add(Mapping *mapping, const char *field, const char *text, const char *language,
                 const char *uri);
/* As sort_title_add(), but in NFC like the title. */
void mapping_add_sort_title(Mapping *mapping, const char *rest);
/* Each part of @text between semicolons. @text may be NULL. */
void mapping_add_list(Mapping *mapping, const char *field, const char *text, const char *language);
/* The mapping_prose() of @node, in its language. */
void mapping_add_node(Mapping *mapping, const char *field, const xmlNode *node, const char *uri);
/* The xml_text() of @node, which is about to be added as @field, through sort_title_read(). */
char *mapping_text(Fields *fields, const char *field, const xmlNode *node);

/* Calls @add for each element below @node that one of @rules names. @rules ends with a NULL path.
 */
void mapping_apply(Mapping *mapping, const xmlNode *node, const MappingRule *rules,
                   void (*add)(Mapping *mapping, const char *field, const xmlNode *node));

/* The text of @node on one line, without the headings and authority numbers in it; or NULL. */
char *mapping_prose(const xmlNode *node);
/* Whether @role, a MARC relator's code or term, is that of someone who made the work itself. */
gboolean mapping_is_maker(const char *role);
