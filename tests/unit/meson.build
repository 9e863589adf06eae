foreach name : ['base', 'annotations', 'imaging']
  program = executable('test-' + name, name + '.c', dependencies: server, kwargs: from_root)
  test(name, program, protocol: 'tap', timeout: 120)
endforeach
