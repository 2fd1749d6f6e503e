import { test } from "vitest";
import { checkReferenceCase, REFERENCE_CASES } from "./reference";

test.each(REFERENCE_CASES)("matches statsmodels, SciPy, scikit-learn and NetworkX: %s", checkReferenceCase);
