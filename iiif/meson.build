sources = files(
  'collection.c',
  'content-search.c',
  'description.c',
  'discovery.c',
  'image-info.c',
  'image-request.c',
  'manifest.c',
  'ranges.c',
  'resource.c',
  'search-service.c',
  'text-annotations.c',
)

uses = [
  catalog,
]
iiif = declare_dependency(
  link_with: static_library('iiif', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
