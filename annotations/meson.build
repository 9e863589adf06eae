sources = files(
  'box-grid.c',
  'formats/abbyy-reader.c',
  'formats/alto-reader.c',
  'formats/alto-writer.c',
  'formats/azure-reader.c',
  'formats/djvu-reader.c',
  'formats/hocr-reader.c',
  'formats/hocr-writer.c',
  'formats/iiif-reader.c',
  'formats/ocr-file.c',
  'formats/ocr-fit.c',
  'formats/ocr-json.c',
  'formats/ocr-page.c',
  'formats/ocr-word.c',
  'formats/pagexml-reader.c',
  'formats/plain-reader.c',
  'formats/tei-pages.c',
  'formats/tei-reader.c',
  'formats/tesseract-tsv-reader.c',
  'formats/textract-reader.c',
  'formats/vision-reader.c',
  'line-match.c',
  'packed-text.c',
  'page-editor.c',
  'page-text.c',
  'resemblance.c',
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
