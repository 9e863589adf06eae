sources = files(
  'areas.c',
  'batch.c',
  'delivery.c',
  'draft.c',
  'dublin-core.c',
  'folder-role.c',
  'folder.c',
  'import.c',
  'locate.c',
  'loose-files.c',
  'mets-contents.c',
  'mets-document.c',
  'mets-pages.c',
  'mets-work.c',
  'mets.c',
  'mods.c',
  'naming.c',
  'pairing.c',
  'pipeline.c',
  'placement.c',
  'sheet.c',
  'source-file.c',
  'walk.c',
)

uses = [
  catalog,
]
ingest = declare_dependency(
  link_with: static_library('ingest', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
