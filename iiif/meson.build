sources = files(
  'collection.c',
  'description.c',
  'discovery.c',
  'image-info.c',
  'image-request.c',
  'manifest.c',
  'ranges.c',
  'resource.c',
  'text-annotations.c',
)

uses = [
  catalog,
]
iiif = declare_dependency(
  link_with: static_library('iiif', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
