foreach name : ['base', 'dates', 'annotations', 'imaging', 'reach'] + (get_option('s3') ? ['block-cache'] : [])
  program = executable('test-' + name, name + '.c', dependencies: server, kwargs: from_root)
  test(name, program, protocol: 'tap', timeout: 120)
endforeach

program = executable('test-word-search', 'word-search.c', dependencies: server, kwargs: from_root)
test('word-search', program, protocol: 'tap', timeout: 120)
