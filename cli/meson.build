sources = files(
  'check.c',
  'common/command.c',
  'common/import-report.c',
  'common/output.c',
  'copy.c',
  'deposits.c',
  'export.c',
  'import.c',
  'index.c',
  'list.c',
  'purge.c',
  'remove.c',
  'repository.c',
  'restore.c',
  'routes.c',
  'search.c',
  'serve.c',
  'set.c',
  'show.c',
  'user.c',
  'verify.c',
  'worker.c',
)

cli = declare_dependency(
  link_with: static_library('cli', sources, dependencies: server, kwargs: from_root),
  dependencies: server,
)
