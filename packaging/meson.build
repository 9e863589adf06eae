custom_target(
  'recto.1',
  output: 'recto.1',
  command: [find_program('python3'), files('make_manual.py'), recto, '@OUTPUT@'],
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
install_data('recto.bash', rename: 'recto', install_dir: get_option('datadir') / 'bash-completion/completions')
