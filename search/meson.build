sources = files(
  'column.c',
  'facets.c',
  'fold.c',
  'highlight.c',
  'index.c',
  'matcher.c',
  'matches.c',
  'passage.c',
  'proximity.c',
  'query-lexer.c',
  'query-parser.c',
  'query.c',
  'ranking.c',
  'segment-builder.c',
  'segment-merge.c',
  'segment-reader.c',
  'segment-writer.c',
  'term-pattern.c',
  'thesaurus.c',
  'tokens.c',
  'value-test.c',
  'word-search.c',
)

uses = [annotations, cc.find_library('stemmer', has_headers: ['libstemmer.h']), cc.find_library('m')]
search = declare_dependency(
  link_with: static_library('search', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
