sources = files(
  'acceptance.c',
  'catalog.c',
  'change-log.c',
  'db.c',
  'edit.c',
  'feed-writer.c',
  'feed.c',
  'fields.c',
  'files.c',
  'finder.c',
  'index-cache.c',
  'indexer.c',
  'item.c',
  'layout-json.c',
  'occurrences.c',
  'page-writer.c',
  'pages.c',
  'plain-text.c',
  'record-writer.c',
  'record.c',
  'records.c',
  'reindex.c',
  'same-work.c',
  'schema.c',
  'segments.c',
  'store.c',
  'stored-file.c',
  'text-writer.c',
  'unit-texts.c',
  'unit-values.c',
  'vocabulary.c',
)
sources += gnome.compile_resources(
  'schema-resources',
  'schema.gresource.xml',
  c_name: 'schema',
)

uses = [
  imaging,
  search,
  libraries['gio-2.0'],
  libraries['sqlite3'],
]
catalog = declare_dependency(
  link_with: static_library('catalog', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
