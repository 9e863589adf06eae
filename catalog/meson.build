sources = files(
  'acceptance.c',
  'accounts.c',
  'catalog.c',
  'change-log.c',
  'copy.c',
  'corrector.c',
  'db-sqlite.c',
  'db.c',
  'deposits.c',
  'edit.c',
  'feed-writer.c',
  'feed.c',
  'fields.c',
  'files.c',
  'finder.c',
  'history.c',
  'index-cache.c',
  'indexer.c',
  'item.c',
  'layout-json.c',
  'mirror.c',
  'notes.c',
  'occurrences.c',
  'page-writer.c',
  'pages.c',
  'plain-text.c',
  'record-writer.c',
  'record.c',
  'records.c',
  'reindex.c',
  'repositories.c',
  'same-work.c',
  'saved.c',
  'schema.c',
  'seal.c',
  'segments.c',
  'shelf-folder.c',
  'store.c',
  'stored-file.c',
  'text-writer.c',
  'unit-texts.c',
  'unit-values.c',
  'verify.c',
  'visual-finder.c',
  'visual-index.c',
  'vocabulary.c',
  'wal-watch.c',
)
sources += gnome.compile_resources(
  'schema-resources',
  'schema.gresource.xml',
  c_name: 'schema',
)
if libpq.found()
  sources += files(
    'postgres/db-postgres.c',
    'postgres/dialect.c',
    'postgres/pool.c',
    'postgres/session.c',
  )
endif
if get_option('s3')
  sources += files('s3/block-cache.c', 's3/bucket.c', 's3/shelf-bucket.c')
endif

uses = [
  libpq,
  imaging,
  search,
  libraries['gio-2.0'],
  libraries['libsodium'],
  libraries['sqlite3'],
]
catalog = declare_dependency(
  link_with: static_library('catalog', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
