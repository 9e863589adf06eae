sources = files(
  'catalog.c',
  'corrections/corrector.c',
  'corrections/notes.c',
  'db/db.c',
  'db/schema/schema.c',
  'db/sqlite/db-sqlite.c',
  'db/sqlite/wal-watch.c',
  'deposits/deposits.c',
  'federation/mirror.c',
  'federation/repositories.c',
  'harvest/acceptance.c',
  'harvest/feed-writer.c',
  'harvest/feed.c',
  'index/document-texts.c',
  'index/document-values.c',
  'index/index-cache.c',
  'index/indexer.c',
  'index/occurrences.c',
  'index/reindex.c',
  'index/searcher.c',
  'index/segments.c',
  'index/visual-index.c',
  'index/visual-searcher.c',
  'installation/copy.c',
  'installation/installation.c',
  'installation/verify.c',
  'merge/item-writer.c',
  'merge/item.c',
  'merge/page-writer.c',
  'merge/same-work.c',
  'records/change-log.c',
  'records/edit.c',
  'records/fields.c',
  'records/files.c',
  'records/history.c',
  'records/layout-json.c',
  'records/pages.c',
  'records/plain-text.c',
  'records/record-writer.c',
  'records/record.c',
  'records/records.c',
  'records/stored-file.c',
  'records/text-writer.c',
  'records/transaction.c',
  'records/vocabulary.c',
  'store/checksum.c',
  'store/folder-backend.c',
  'store/store.c',
  'users/accounts.c',
  'users/saved.c',
)
sources += gnome.compile_resources(
  'schema-resources',
  'db/schema/schema.gresource.xml',
  source_dir: 'db/schema',
  c_name: 'schema',
)
if libpq.found()
  sources += files(
    'db/postgres/db-postgres.c',
    'db/postgres/pool.c',
    'db/postgres/session.c',
  )
endif
if get_option('s3')
  sources += files('store/s3/block-cache.c', 'store/s3/bucket.c', 'store/s3/s3-backend.c')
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
