sources = files(
  'alto-reader.c',
  'alto-writer.c',
  'correction.c',
  'hocr-reader.c',
  'hocr-writer.c',
  'line-match.c',
  'ocr-file.c',
  'ocr-fit.c',
  'ocr-page.c',
  'packed-text.c',
  'page-text.c',
  'page-xml-reader.c',
  'plain-reader.c',
  'retype.c',
  'running-text.c',
  'words.c',
)

uses = [
  base,
]
annotations = declare_dependency(
  link_with: static_library('annotations', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
