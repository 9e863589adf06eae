project(
  'recto',
  'c',
  version: '0.1.0',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu17', 'warning_level=2', 'buildtype=release', 'debug=true'],
)

cc = meson.get_compiler('c')
fs = import('fs')
gnome = import('gnome')

iso_codes = dependency('iso-codes').get_variable('prefix') / 'share/iso-codes/json'
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DRECTO_VERSION="@0@"'.format(meson.project_version()),
  '-DISO_639_PATH="@0@"'.format(iso_codes / 'iso_639-2.json'),
  cc.get_supported_arguments(
    '-fno-math-errno',  # Lets lrint() be one instruction.
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wvla',
    '-Wno-unused-parameter',  # Callbacks have the parameters that their callers give.
  ),
  language: 'c',
)

libraries = {}
foreach name : [
  'gio-2.0',
  'glib-2.0',
  'icu-uc',
  'jansson',
  'libarchive',
  'libcurl',
  'libdeflate',
  'libjpeg',
  'libmicrohttpd',
  'libopenjp2',
  'libsodium',
  'libtiff-4',
  'libxml-2.0',
  'libzstd',
  'nettle',
  'poppler-glib',
  'raptor2',
  'sqlite3',
  'vips',
  'yaz',
  'zlib',
]
  libraries += {name: dependency(name, include_type: 'system')}
endforeach

# Neither is needed on one machine.
libpq = dependency('libpq', required: get_option('postgresql'), include_type: 'system')
add_project_arguments(
  libpq.found() ? ['-DWITH_POSTGRESQL'] : [],
  get_option('s3') ? ['-DWITH_S3'] : [],
  language: 'c',
)

# Includes name their folder, so that base/limits.h cannot be taken for <limits.h>.
from_root = {'include_directories': include_directories('.'), 'implicit_include_directories': false}

# Each folder is a static library that may use only those before it.
subdir('base')
subdir('imaging')
subdir('annotations')
subdir('search')
subdir('catalog')
subdir('ingest')
subdir('iiif')
subdir('edm')
subdir('server')
subdir('cli')
subdir('tests/unit')
subdir('tests/fuzz')

viewers = []
if fs.exists('node_modules/mirador/dist/mirador.min.js')
  viewers = gnome.compile_resources(
    'viewer-resources',
    'server/web/viewers.gresource.xml',
    source_dir: 'node_modules',
    c_name: 'viewers',
  )
else
  message('Building without the viewer. To add it, run `npm ci`, then `meson setup --reconfigure`.')
endif

thread_checks = []
if get_option('b_sanitize') == 'thread'
  wrapped = []
  foreach line : fs.read('tests/glib-order.c').split('\n')
    if line.startswith('WRAP(')
      wrapped += '-Wl,--wrap=' + line.split(',')[1].strip()
    endif
  endforeach
  thread_checks = declare_dependency(sources: 'tests/glib-order.c', link_args: wrapped)
endif

recto = executable(
  'recto',
  'cli/main.c',
  viewers,
  dependencies: [cli, thread_checks],
  install: true,
  kwargs: from_root,
)

manual = get_option('datadir') / 'doc/recto'
install_subdir('docs', install_dir: manual, strip_directory: true)
if fs.exists('node_modules/mirador/LICENSE')
  install_data(
    'node_modules/mirador/LICENSE',
    'node_modules/mirador/dist/mirador.min.js.LICENSE.txt',
    'node_modules/openseadragon/LICENSE.txt',
    rename: ['mirador.txt', 'mirador-bundled.txt', 'openseadragon.txt'],
    install_dir: manual / 'licences',
  )
endif
subdir('packaging')
