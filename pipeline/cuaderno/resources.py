"""Where the schemas, templates and example projects are, in a checkout or in an installed wheel."""

from pathlib import Path

PACKAGE = Path(__file__).parent
_ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parent.parent

SCHEMAS = _ROOT / "schemas"
TEMPLATES = _ROOT / "report_templates"
EXAMPLES = _ROOT / "projects"
CATALOGUE = PACKAGE / "catalogue"
