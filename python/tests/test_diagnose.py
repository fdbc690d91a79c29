import pandas as pd
import pytest
import statsmodels.api as sm

import tslin


@pytest.mark.filterwarnings("ignore::tslin.TslinWarning")
def test_the_nile_is_linear_about_its_step_and_the_printed_call_repeats_p():
    flow = sm.datasets.nile.load_pandas().data["volume"]
    answer = tslin.diagnose(flow, replicates=99).diagnosis
    assert not answer.firm
    assert [(one.kind, one.rows) for one in answer.allowances] == [("shift", (29,))]
    assert eval(answer.command).verdict.p == answer.p


def test_a_batch_has_forms_and_false_discovery_rates():
    frame = pd.DataFrame({name: tslin.simulate(name, 300).values for name in ("M6", "M3")})
    batch = tslin.diagnose(frame, replicates=99)
    answer = batch["M6"].diagnosis
    assert answer.firm
    assert answer.q == pytest.approx(2 * answer.p)
    assert [one.form.lag for one in answer.departures if one.departure == "nonlinear-mean"] == [1]
    assert list(batch.to_frame()["series"]) == ["M6", "M3"]
