title: How many particles?
project: pmlib
author: the pmlib contributors
copyright: "2026"
only_build_toc_files: true
bibtex_bibfiles: [chapters/reference/references.bib]

execute:
  timeout: 300
  stderr_output: error
  run_in_temp: true  # a chapter must run wherever its download is saved

# tools/extension.py fills in the address at build time, or leaves the buttons out.
repository: {url: "", branch: main}
launch_buttons: {notebook_interface: jupyterlab, binderhub_url: "https://mybinder.org"}

latex: {use_jupyterbook_latex: false}

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

sphinx:
  recursive_update: true
  local_extensions: {tools.extension: .}
  config:
    # The whole list, so as to leave out Thebe: it is unused, and throws an error on every page.
    extensions:
      - sphinx_togglebutton
      - sphinx_copybutton
      - myst_nb
      - jupyter_book
      - sphinx_comments
      - sphinx_external_toc
      - sphinx_design
      - sphinx_book_theme
      - sphinxcontrib.bibtex
      - sphinx_proof
      - sphinx_exercise
      - sphinx.ext.autodoc
      - sphinx.ext.autosummary
      - sphinx.ext.napoleon
      - sphinx-mathjax-offline
      - tools.extension
    language: en
    include_patterns: ["chapters/**"]
    html_theme_options:
      navbar_persistent: []  # otherwise the search bar shows twice and the menu button is dead
    bibtex_reference_style: author_year
    bibtex_default_style: plain
    myst_heading_anchors: 3
    copybutton_exclude: ".linenos, .gp"  # a copied command has no prompt
    autodoc_typehints: none
    autodoc_preserve_defaults: true
    napoleon_use_param: false
    nb_execution_mode: inline  # {eval} needs the kernel alive while the prose is read
    nb_eval_name_regex: ".+"
    nb_execution_show_tb: true  # a failed cell is a warning, and every warning is fatal
    nb_merge_streams: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    # Types from other libraries have no page here, and the build looks nothing up outside.
    nitpick_ignore_regex: [["py:(class|data)", ".*"]]
