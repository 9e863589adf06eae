#include "ingest/mets/mets-work.h"

#include "base/dating/date-parser.h"
#include "base/id.h"
#include "base/log.h"
#include "catalog/records/vocabulary.h"
#include "ingest/metadata/mods-dates.h"
#include "ingest/metadata/mods.h"
#include "ingest/plan/naming.h"
#include "ingest/plan/sort-title.h"

/* The divs from the top of the logical structure down to the item itself. */
static GPtrArray *find_chain(const Mets *mets)
{
    static const char *const wholes[] = {"volume",
                                         "issue",
                                         "year",
                                         "month",
                                         "day",
                                         "monograph",
                                         "additional",
                                         "periodical_volume",
                                         "periodicalvolume",
                                         "periodicalissue",
                                         NULL};
    GPtrArray *chain = g_ptr_array_new();
    xmlNode *div = mets->logical;
    while (div != NULL) {
        g_ptr_array_add(chain, div);
        xmlNode *child = xml_child(div, "div");
        div = xml_next(child, "div") == NULL && mets_is_type(child, wholes) ? child : NULL;
    }
    if (chain->len == 0)
        g_ptr_array_add(chain, mets->physical);
    return chain;
}

static xmlNode *last_of(const GPtrArray *chain)
{
    return chain->pdata[chain->len - 1];
}

static gboolean is_typed_as_issue(const Mets *mets, const GPtrArray *chain)
{
    static const char *const types[] = {"issue", "newspaper", "periodicalissue", "newspaperissue",
                                        NULL};
    gboolean is_issue = mets_is_type(mets->root, types) || mets_is_type(mets->physical, types);
    for (guint i = 0; i < chain->len; i++)
        is_issue |= mets_is_type(chain->pdata[i], types);
    return is_issue;
}

/* The item's own MODS. With no DMDID to go by, a file's only dmdSec must be it. */
static xmlNode *find_own_section(const Mets *mets, const xmlNode *div)
{
    g_autoptr(GPtrArray) own = mets_follow(mets, div, "DMDID");
    if (own->len == 0) {
        g_ptr_array_unref(own);
        own = mets_follow(mets, mets->physical, "DMDID");
    }
    xmlNode *first = xml_child(mets->root, "dmdSec");
    if (own->len > 0)
        return own->pdata[0];
    return xml_next(first, "dmdSec") == NULL ? first : NULL;
}

static void describe_holder(const Mets *mets, Fields *fields)
{
    xml_for_each (section, mets->root, "amdSec") {
        g_autofree char *owner = xml_text(xml_find(xml_child(section, "rightsMD"), "owner"));
        if (fields_find(fields, "data-provider") == NULL)
            fields_add(fields, "data-provider", owner, NULL, NULL);
    }
}

/* Adds the titles that @mods gives, or else that @label does, if @titles has none yet. */
static void add_title_candidates(const Mets *mets, Fields *titles, const xmlNode *mods,
                                 const char *label)
{
    if (titles->len > 0)
        return;
    g_autoptr(Fields) fields = fields_new();
    mods_read(mods, fields, mets->locator->file);
    fields_add(fields, "title", label, NULL, NULL);
    for (guint i = 0; i < fields->len; i++) {
        const Field *field = fields_at(fields, i);
        g_autofree char *title =
            g_str_equal(field->name, "title") ? naming_clean_title(field->value) : NULL;
        fields_add(titles, "title", title, field->language, NULL);
    }
    g_autofree char *rest = naming_clean_title(fields_get(fields, FIELD_SORT_TITLE));
    if (titles->len > 0)
        fields_add(titles, FIELD_SORT_TITLE, rest, NULL, NULL);
}

/* The newspaper's name, from the most deliberate statement of it to the least. */
static Fields *find_title_names(const Mets *mets, const GPtrArray *chain, const xmlNode *mods)
{
    Fields *titles = fields_new();
    add_title_candidates(mets, titles, mods_find_host(mods), NULL);
    for (guint i = 0; i + 1 < chain->len; i++)
        add_title_candidates(mets, titles, mets_find_mods(mets, chain->pdata[i]), NULL);
    if (chain->len > 1 && xml_child(chain->pdata[0], "mptr") != NULL)
        add_title_candidates(mets, titles, NULL, xml_attribute(chain->pdata[0], "LABEL"));
    add_title_candidates(mets, titles, mods, NULL);
    add_title_candidates(mets, titles, NULL, xml_attribute(mets->root, "LABEL"));
    add_title_candidates(mets, titles, NULL, xml_attribute(chain->pdata[0], "LABEL"));
    return titles;
}

static void find_date_in_labels(const Mets *mets, const GPtrArray *chain, IssueName *name)
{
    const char *labels[] = {
        xml_attribute(last_of(chain), "ORDERLABEL"),
        xml_attribute(last_of(chain), "LABEL"),
        chain->len > 1 ? xml_attribute(chain->pdata[chain->len - 2], "ORDERLABEL") : NULL,
        xml_attribute(mets->root, "LABEL"),
    };
    for (gsize i = 0; i < G_N_ELEMENTS(labels); i++) {
        DateMatch match;
        if (labels[i] == NULL || !date_find_day(labels[i], &match))
            continue;
        if (name->date.day == 0)
            name->date = match.date;
        if (name->edition == 0)
            name->edition = match.edition;
    }
}

/* The file's name, then its folder's. Returns whether either gave a day. */
static gboolean read_paths(const Mets *mets, IssueName *name)
{
    g_autofree char *folder =
        delivery_public_path(mets->locator->delivery, mets->locator->folder->path);
    g_auto(IssueName) by_folder = {0};
    return naming_read_path(
        naming_read_path(folder, &by_folder) ? folder : mets->draft->item->source, name);
}

/* An issue whose title is only the newspaper's is better known by that and its date. */
static void drop_repeated_titles(Fields *fields, const char *newspaper)
{
    const char *own = fields_get(fields, "title");
    g_autofree char *clean = own != NULL ? naming_clean_title(own) : NULL;
    if (clean == NULL || g_str_equal(clean, newspaper)) {
        fields_remove(fields, "title");
        fields_remove(fields, FIELD_SORT_TITLE);
    }
    fields_remove(fields, "isPartOf");
}

/* The host item describes the title; its `part` says only which issue this is. */
static void describe_title(const Mets *mets, const xmlNode *mods, Record *title)
{
    static const char *const of_the_issue[] = {"volume", "number", "edition", "date", NULL};
    g_autoptr(Fields) host = fields_new();
    mods_read(mods_find_host(mods), host, mets->locator->file);
    for (const char *const *name = of_the_issue; *name != NULL; name++)
        fields_remove(host, *name);

    Fields *issue = draft_fields(mets->draft);
    fields_fill(title->described, host);
    naming_describe_title(title, issue);

    const char *type = xml_attribute(mets->root, "TYPE");
    if ((type != NULL && strcasestr(type, "newspaper")) ||
        xml_attribute_is(mets->logical, "TYPE", "newspaper")) {
        fields_add(title->described, "type", "Newspaper", "en", NULL);
        fields_add(issue, "type", "Newspaper issue", "en", NULL);
    }
}

/* An issue's id is made from its first dateIssued as that is written, and must not depend on a key
 * date, an end or a qualifier. So that goes first while the issue is named. FALSE if none. */
static gboolean put_first_date_first(const Mets *mets, const xmlNode *mods, Fields *fields)
{
    g_autofree char *written = mods_dates_first_issued(mods);
    g_autoptr(Fields) first = fields_new();
    g_autoptr(GPtrArray) said_already = g_ptr_array_new_with_free_func(g_free);
    g_auto(LogCapture) capture = log_capture(said_already);
    vocabulary_add(first, "date", written, NULL, NULL, mets->locator->file);
    if (first->len == 0)
        return FALSE;
    g_ptr_array_insert(fields, 0, g_ptr_array_steal_index(first, 0));
    return TRUE;
}

static void make_issue(Mets *mets, const GPtrArray *chain, const xmlNode *mods)
{
    Draft *draft = mets->draft;
    Fields *fields = draft_fields(draft);
    for (guint i = chain->len; i-- > 0;)
        mets_describe(mets, chain->pdata[i], fields);
    mets_describe(mets, mets->physical, fields);
    draft->item->is_described = fields->len > 0;

    g_autoptr(Fields) titles = find_title_names(mets, chain, mods);
    gboolean has_first_date = put_first_date_first(mets, mods, fields);
    g_auto(IssueName) name = {.title = g_strdup(fields_get(titles, "title")),
                              .title_key = mods_find_serial_number(mods_find_host(mods)),
                              .date = record_find_date(fields),
                              .edition = (int)ocr_number(fields_get(fields, "edition"))};
    find_date_in_labels(mets, chain, &name);
    gboolean is_self_named = name.date.day > 0 && (name.title != NULL || name.title_key != NULL);
    read_paths(mets, &name);
    drop_repeated_titles(fields, name.title);

    /* A day from a label or a path replaces all dates that have none. */
    gboolean keeps_dates = name.date.day == 0 || record_find_date(fields).day > 0;
    Record *title = naming_make_issue(draft, &name);
    if (has_first_date && keeps_dates)
        g_ptr_array_remove_index(fields, 0);
    if (titles->len > 0)
        fields_remove(title->described, "title");
    fields_fill(title->described, titles);
    describe_title(mets, mods, title);
    draft->item->is_described |= is_self_named;
    if (is_self_named)
        draft->item->identity = g_strconcat(draft->id.prefix, " ", draft->id.key, NULL);
}

/* The work that a volume belongs to becomes a collection of its volumes. */
static void add_whole_work(Mets *mets, const xmlNode *div, const xmlNode *volume_mods)
{
    xmlNode *mods = mets_find_mods(mets, div);
    if (mods == NULL)
        mods = mods_find_host(volume_mods);
    g_autoptr(Record) work = record_new(NULL, KIND_COLLECTION);
    mods_read(mods, work->described, mets->locator->file);
    const char *label = xml_attribute(div, "LABEL");
    if (fields_find(work->described, "title") == NULL && !naming_is_placeholder(label))
        fields_add(work->described, "title", label, NULL, NULL);
    const char *title = fields_get(work->described, "title");
    if (title == NULL)
        return;

    g_autofree char *identifier = mods_find_identifier(mods);
    DraftId id = naming_id_for(identifier != NULL ? identifier : title, "");
    work->id = id.prefix == NULL ? g_strdup(id.key) : id_from_text(title);
    g_free(id.prefix);
    g_free(id.key);

    double order = ocr_number(xml_attribute(xml_find(volume_mods, "part"), "order"));
    mets->draft->item->record->position = (gint64)MAX(order, 0);
    g_ptr_array_add(mets->draft->item->ancestors, g_steal_pointer(&work));
}

/* The works of a list have one source, whose name cannot tell them apart. */
static char *find_harvested_identifier(const Mets *mets)
{
    const xmlNode *record = mets->root->parent->parent;
    gboolean is_listed = record != NULL && xml_is(record->parent, "ListRecords");
    return is_listed ? xml_text(xml_child(xml_child(record, "header"), "identifier")) : NULL;
}

static void make_book(Mets *mets, const GPtrArray *chain, const xmlNode *mods)
{
    static const char *const series[] = {"multivolume_work", "multivolumework", "multivolume",
                                         "periodical",       "series",          NULL};
    Draft *draft = mets->draft;
    if (draft_fields(draft)->len == 0)
        mets_describe_whole(mets, draft_fields(draft));
    const char *labels[] = {xml_attribute(last_of(chain), "LABEL"),
                            xml_attribute(mets->root, "LABEL")};
    for (gsize i = 0; i < G_N_ELEMENTS(labels); i++) {
        if (fields_find(draft_fields(draft), "title") == NULL && !naming_is_placeholder(labels[i]))
            fields_add(draft_fields(draft), "title", labels[i], NULL, NULL);
    }
    draft->item->is_described = draft_fields(draft)->len > 0;
    if (chain->len > 1 && mets_is_type(chain->pdata[0], series))
        add_whole_work(mets, chain->pdata[0], mods);
    if (draft->item->ancestors->len == 0)
        naming_ensure_title(draft);

    g_autofree char *identifier = mods_find_identifier(mods);
    if (identifier == NULL)
        identifier = g_strdup(xml_attribute(mets->root, "OBJID"));
    g_autofree char *harvested = find_harvested_identifier(mets);
    gboolean is_global = identifier != NULL && naming_is_global(identifier);
    naming_identify(draft, harvested != NULL && !is_global ? harvested : identifier);
}

static gboolean has_article(const xmlNode *div)
{
    static const char *const article[] = {"article", NULL};
    gboolean found = mets_is_type(div, article);
    xml_for_each (child, div, "div")
        found = found || has_article(child);
    return found;
}

/* Where the file does not say, an item is an issue if it has a day, and articles or no title. */
static gboolean seems_an_issue(const Mets *mets, const GPtrArray *chain)
{
    const Fields *fields = draft_fields(mets->draft);
    g_auto(IssueName) name = {.date = record_find_date(fields)};
    gboolean is_dated_by_name = name.date.year == 0;
    find_date_in_labels(mets, chain, &name);
    read_paths(mets, &name);
    return name.date.day > 0 &&
           (has_article(mets->logical) || (is_dated_by_name && !fields_find(fields, "title")));
}

xmlNode *mets_read_work(Mets *mets)
{
    g_autoptr(GPtrArray) chain = find_chain(mets);
    xmlNode *section = find_own_section(mets, last_of(chain));
    const xmlNode *mods = xml_find(section, "mods");
    Fields *fields = draft_fields(mets->draft);
    mets_describe_from(mets, section, fields);
    mets_describe(mets, last_of(chain), fields);
    describe_holder(mets, fields);

    if (is_typed_as_issue(mets, chain) || seems_an_issue(mets, chain))
        make_issue(mets, chain, mods);
    else
        make_book(mets, chain, mods);
    mods_dates_fall_back(mods, fields, mets->locator->file);
    return mets->logical != NULL ? last_of(chain) : NULL;
}
