sources = files('dates.c', 'descriptions.c', 'packages.c', 'requests.c', 'sources.c', 'stored.c', 'targets.c')

if get_option('fuzzer')
  executable('fuzz', sources, dependencies: server, link_args: '-fsanitize=fuzzer', kwargs: from_root)
else
  replay = executable('replay', sources, 'replay.c', dependencies: server, kwargs: from_root)
  test('fuzz', replay, args: meson.current_source_dir() / 'seeds', protocol: 'tap', timeout: 300)
endif
