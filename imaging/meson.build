sources = files(
  'byte-source.c',
  'convert.c',
  'filter-blend.c',
  'filter.c',
  'image-format.c',
  'imaging.c',
  'jpeg-stream.c',
  'jpeg.c',
  'jpeg2000.c',
  'preview.c',
  'pyramid-index.c',
  'pyramid-writer.c',
  'pyramid.c',
  'render-tile.c',
  'render.c',
  'resample.c',
  'scan.c',
  'tiff-file.c',
  'tiff-writer.c',
)

uses = [
  base,
  libraries['libjpeg'],
  libraries['libopenjp2'],
  libraries['libtiff-4'],
  libraries['vips'],
]
imaging = declare_dependency(
  link_with: static_library('imaging', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
