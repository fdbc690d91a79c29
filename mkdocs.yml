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
  - Examples:
      - Worked cases: cases.md
      - A published panel: panel.md
  - Guides:
      - Input files: input.md
      - Diagnosing a series: diagnose.md
      - Running a test: tests.md
      - Models: models.md
      - Fits and forecasts: forecasts.md
      - Simulation studies: studies.md
      - R and Python: r-and-python.md
      - Java: java.md
  - Methods:
      - Statistics: methods.md
      - Calibrators: calibrators.md
      - The verdict: verdict.md
      - Size and power: accuracy.md
      - Speed: performance.md
  - Reference:
      - Commands and formats: commands.md
      - Javadoc: api/index.html
      - Papers: references.md
      - Changelog: CHANGELOG.md
      - Contributing: CONTRIBUTING.md
