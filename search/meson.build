sources = files(
  'date-facets.c',
  'facets.c',
  'highlight.c',
  'index/column.c',
  'index/index.c',
  'index/segment-builder.c',
  'index/segment-merge.c',
  'index/segment-reader.c',
  'index/segment-writer.c',
  'matcher.c',
  'matches.c',
  'proximity.c',
  'query/query-lexer.c',
  'query/query-parser.c',
  'query/query.c',
  'query/value-test.c',
  'ranking.c',
  'text/filing.c',
  'text/fold.c',
  'text/passage.c',
  'text/term-pattern.c',
  'text/thesaurus.c',
  'text/tokens.c',
  'word-search.c',
)

uses = [annotations, cc.find_library('stemmer', has_headers: ['libstemmer.h']), cc.find_library('m')]
search = declare_dependency(
  link_with: static_library('search', sources, dependencies: uses, kwargs: from_root),
  dependencies: uses,
)
