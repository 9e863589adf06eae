sources = files(
  'edm.c',
  'element-order.c',
  'entities.c',
  'graph.c',
  'rdf-writer.c',
  'web-resources.c',
)

uses = [
  catalog,
]
edm = declare_dependency(
  link_with: static_library('edm', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
