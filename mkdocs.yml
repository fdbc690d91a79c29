# .ci/site gathers the pages and the Javadoc in target/manual, and then builds the site.
site_name: tslin
docs_dir: target/manual
site_dir: target/site
use_directory_urls: false
theme:
  name: material
  font: false
  features: [navigation.sections]
markdown_extensions:
  - toc:
      permalink: true
nav:
  - Start here: index.md
  - Guide:
      - Is it linear?: diagnose.md
      - Of what kind is it?: kinds.md
      - Which frequencies couple?: signals.md
      - Does it matter for a forecast?: forecasts.md
      - Does my model pass this test?: tests.md
      - Is my new test any good?: studies.md
      - Java, and your own parts: java.md
      - R and Python: r-and-python.md
      - Worked cases: cases.md
      - A published panel: panel.md
  - Reference:
      - Input files: input.md
      - Models: models.md
      - Statistics: methods.md
      - Calibrators: calibrators.md
      - Processes: processes.md
      - The verdict: verdict.md
      - Size and power: accuracy.md
      - Speed: performance.md
      - Equivalent calls: equivalents.md
      - Commands and formats: commands.md
      - Javadoc: api/index.html
      - Papers: references.md
      - Changelog: CHANGELOG.md
      - Contributing: CONTRIBUTING.md
