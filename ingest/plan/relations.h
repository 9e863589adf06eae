/* relations.h: records that name one another, as rows do their parent and a journal's articles
 * their issue. They are held until all are known, since either may come first. */
#pragma once
#include "ingest/plan/draft.h"
#include "ingest/plan/entry.h"

typedef struct Relations Relations;

Relations *relations_new(const DraftSink *sink);
void relations_free(Relations *relations);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Relations, relations_free)

/* Whether @entry names another record, or one that is being held names it. */
gboolean relations_concern(const Relations *relations, const Entry *entry);
/* Whether @entry says that it is an issue, and will be made one on its release. */
gboolean relations_foresee_issue(const Relations *relations, const Entry *entry);
/* Takes over the @draft that was made of @entry. */
void relations_defer(Relations *relations, Draft *draft, const Entry *entry);
/* Links what is held, and hands it to the sink, each parent before its children. */
void relations_release(Relations *relations);
