sources = files(
  'address.c',
  'box.c',
  'compress.c',
  'date.c',
  'digest.c',
  'encoding.c',
  'error.c',
  'file.c',
  'id.c',
  'json.c',
  'language.c',
  'log.c',
  'lru.c',
  'markup.c',
  'pattern.c',
  'rdf-world.c',
  'rights.c',
  'utf8.c',
  'worker.c',
  'xml-tree.c',
  'xml.c',
)

uses = [
  cc.find_library('m'),
  libraries['glib-2.0'],
  libraries['jansson'],
  libraries['libdeflate'],
  libraries['libxml-2.0'],
  libraries['libzstd'],
  libraries['nettle'],
  libraries['raptor2'],
]
base = declare_dependency(
  link_with: static_library('base', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
