"""True certificates, worked out on paper, and a false one for each rule of check.py."""

import ast
import copy
import importlib.util
import json
import random
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest
import sympy

SOURCE = Path(__file__).parents[1] / "check.py"
specification = importlib.util.spec_from_file_location("check", SOURCE)
check = importlib.util.module_from_spec(specification)
specification.loader.exec_module(check)

ROOT_TWO = {"minpoly": ["-2", "0", "1"], "interval": ["1", "2"]}
ABSENT = object()


def terms(affine):
    """An affine function is its constant, or the coefficients of 1, x and y."""
    return [[k, c if isinstance(c, list) else str(c)] for k, c in enumerate(listed(affine, tuple)) if c]


def listed(item, kind=list):
    return item if isinstance(item, kind) else [item]


def cone(*triangle, kind="matrix", **marks):
    entries = [[k, i, j, c] for i, row in enumerate(triangle) for j, a in enumerate(row) for k, c in terms(a)]
    return {"kind": kind, "size": len(triangle), "entries": entries, **marks}


def scalar(affine, kind="inequality", **marks):
    return cone([affine], kind=kind, **marks)


def arrow(*triangle):
    return cone(*triangle, kind="second_order_cone")


def vector(*numbers, over=1):
    """Each number is an integer, or [a, b] for a + b*sqrt(2)."""
    rational = not any(isinstance(c, list) for c in numbers)
    root = {"q": ["0", "1"], "interval": ["0", "0"]} if rational else {"q": ["-2", "0", "1"], "interval": ["1", "2"]}
    return {**root, "q0": [str(over)], "coordinates": [[str(a) for a in listed(c)] for c in numbers]}


def integer(value):
    return {"minpoly": [str(-value), "1"], "interval": [str(value), str(value)], "decimal": f"{value}.00"}


def dual(multiplier, *reductions):
    return {"reductions": [[str(c) for c in z] for z in reductions], "multiplier": multiplier}


def case(data, status, **fields):
    names = {"variables": ["x", "y"]}
    return {"data": {**names, **data}, "result": {"status": status, "proof": "certified", **names, **fields}}


def program(objective, *constraints, sense="minimize"):
    return {"sense": sense, "objective": terms(objective), "constraints": list(constraints)}


def polynomial(text):
    return [[list(m), str(c)] for m, c in sympy.Poly(text, *sympy.symbols("x y")).terms()]


def question(f, *on, **claim):
    return {"polynomial": polynomial(f), "on": [{"relation": r, "polynomial": polynomial(g)} for g, r in on], **claim}


def square(weight, base, **factors):
    return {"weight": weight, "square": base, **factors}


def changed(original, **changes):
    """Each keyword is a path, with __ between its steps."""
    whole = copy.deepcopy(original)
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("__"))
        node = whole
        for step in steps:
            node = node[step]
        if value is ABSENT:
            del node[last]
        else:
            node[last] = value
    return whole


def zero_on_face(objective, constraint, reduction):
    """Claims that the objective is 0 on the face of a reduction in short form."""
    certificate = dual(vector(0, 0, 0, 0), reduction)
    return case(
        program(objective, constraint), "optimal", value=integer(0), point=vector(0, 0), certificate=certificate
    )


X, Y = (0, 1), (0, 0, 1)
INTERVAL = program(X, cone([1], [X, 4]), scalar((-1, 0, 1), "equality"))
HYPERBOLA = program(X, cone([X], [1, Y]))
OPTIMAL = case(
    INTERVAL, "optimal", value=integer(-2), point=vector(-2, 1), ranks=[1], certificate=dual(vector(4, 2, 1, over=4))
)
MINUS_ROOT_TWO = {"minpoly": ["-2", "0", "1"], "interval": ["-2", "-1"], "decimal": "-1.414"}
IRRATIONAL = case(
    program(X, cone([1], [X, 2])),
    "optimal",
    value=MINUS_ROOT_TWO,
    point=vector([0, -1], 0),
    certificate=dual(vector([0, 2], 2, [0, 1], over=4)),
)
# The data's generator is the root of 8, which is twice that of the result.
ALGEBRAIC_DATA = case(
    {
        **program(X, scalar((["0", "1/2"], 1))),
        "field": {"minpoly": ["-8", "0", "1"], "interval": ["2", "3"]},
        "hints": {"field": ROOT_TWO, "roots": [["0", "2"]]},
    },
    "optimal",
    value=MINUS_ROOT_TWO,
    point=vector([0, -1], 0),
    certificate=dual(vector(1)),
)
# [[1, x + i], [x - i, 5]], whose determinant is 4 - x^2.
HERMITIAN = case(
    program(X, cone([1], [X, 5], [0, 1, 1], [-1, 0, X, 5], hermitian=True)),
    "optimal",
    value=integer(-2),
    point=vector(-2, 0),
    ranks=[1],
    certificate=dual(vector(4, 2, 1, -2, -1, 1, 0, 0, 0, 0, over=4)),
)
CLASH = case(program(0, scalar((-1, 1)), scalar((0, -1))), "infeasible", certificate=dual(vector(1, 1)))
STRICT = case(program(0, scalar(X, strict=True), scalar((0, -1))), "infeasible", certificate=dual(vector(1, 1)))
WEAK = case(program(0, cone([X], [1, 0])), "infeasible", certificate=dual(vector(0, 0, 0), [0, 0, 1]))
RAY = case(
    program((0, -1), scalar(X), scalar(Y, "equality")),
    "unbounded",
    certificate={"origin": vector(0, 0), "direction": vector(1, 0)},
)
PARABOLA = case(
    program(X, cone([1], [X, Y])),
    "unbounded",
    certificate={"interior": vector(0, 1), "directions": [vector(0, 1), vector(-1, 0)]},
)
UNATTAINED = case(
    HYPERBOLA,
    "unattained",
    value=integer(0),
    certificate={
        "interior": vector(1, 2),
        "directions": [vector(0, 1)],
        "limit": vector(0, 0),
        "exclusion": dual(vector(0, 0, 0), [1, 0, 0]),
    },
)
ENCLOSED = case(
    INTERVAL,
    "optimal",
    lower="-21/10",
    upper="-19/10",
    decimal="-2.0",
    point=vector(-19, 10, over=10),
    certificate=dual(vector(22, 10, 5, over=20)),
)
MAXIMUM = changed(
    ENCLOSED,
    data__sense="maximize",
    data__objective=terms((0, -1)),
    result__lower="19/10",
    result__upper="21/10",
    result__decimal="2.0",
)
FINITE = case(HYPERBOLA, "finite", lower="0", upper="1", point=vector(1, 1), certificate=dual(vector(1, 0, 0)))
NORM = case(
    program(X, arrow([X], [3, X], [8, 0, (0, 4)])),
    "optimal",
    value=integer(5),
    point=vector(5, 0),
    certificate=dual(vector(5, -3, -2, 5, over=10)),
)
EDGE = zero_on_face(Y, arrow([X], [X, X], [Y, 0, X]), [1, -1, 0, 1])
AXIS = zero_on_face(Y, arrow([X], [0, 0], [Y, 0, 0]), [0, 0, 0, 1])
APEX = zero_on_face((0, 1, 1), arrow([X], [0, (0, -1)], [Y, 0, (0, -1)]), [1, 0, 0, 1])

PUTINAR = case(
    question("2*x + y", ("x", ">="), ("y - x**2", "==")),
    "sos",
    order=1,
    terms=[square("1", "x"), square("2", "1", factor="x")],
    multiples=[{"multiplier": "1", "factor": "-x^2 + y"}],
)
NEGATIVE = case(question("x - 1", ("x", ">")), "not-sos", point=vector(1, 0, over=2))
MINIMUM = case(
    question("x**2 + 1"), "optimal", value=integer(1), bound="1", terms=[square("1", "x")], point=vector(0, 0)
)
# Only 1, x*y, x*y^2 and x^2*y are left, and the diagonal entry of x*y is -3.
MOTZKIN = case(
    question(
        "x**4*y**2 + x**2*y**4 - 3*x**2*y**2 + 1", hints={"gram": {"certificate": dual(vector(0, 0, 1, *[0] * 7))}}
    ),
    "not-sos",
)
LARGEST = changed(
    MINIMUM,
    result__point=ABSENT,
    data__hints={"gram": {"point": vector(0, 0, 1, 1), "certificate": dual(vector(1, 0, 0))}},
)
CUBE = case(
    question("x**3", ("x", ">="), claim=">="),
    "holds",
    identities=[
        {"denominator": [square("1", "1", factors=["x"])], "terms": [square("1", "x^2")]},
        {"denominator": [square("1", "1")], "terms": [], "multiples": [{"multiplier": "x^2", "factor": "x"}]},
    ],
)
PRODUCT = case(
    question("x*y", ("x", ">"), ("y", ">"), claim=">"),
    "holds",
    identities=[{"denominator": [square("1", "1")], "terms": [square("1", "1", factors=["x", "y"])]}],
)
FAILS = case(question("x**2", claim=">"), "fails", point=vector(0, 0))

TRUE = [
    (OPTIMAL, "The infimum is attained, and is -2."),
    (IRRATIONAL, "is the root of s^2 - 2 in [-2, -1]"),
    (ALGEBRAIC_DATA, "(1/2*@) + x >= 0"),
    (HERMITIAN, "is -2."),
    (CLASH, "No point is feasible."),
    (STRICT, "  x > 0\n  -x >= 0"),
    (WEAK, "[x, 1;\n   1, 0] >= 0"),
    (RAY, "no lower bound"),
    (PARABOLA, "no lower bound"),
    (UNATTAINED, "The infimum is not attained, and is 0."),
    (ENCLOSED, "at most -19/10.\nAt every feasible point the objective is at least -21/10.\nThe optimum is attained."),
    (MAXIMUM, "At every feasible point the objective is at most 21/10."),
    (FINITE, "at least 0."),
    (NORM, "is 5."),
    (EDGE, "is 0."),
    (AXIS, "is 0."),
    (APEX, "is 0."),
    (PUTINAR, "f has an identity of order 1"),
    (NEGATIVE, "f < 0 at some point"),
    (MINIMUM, "That is the minimum"),
    (MOTZKIN, "It is false that f is a sum of squares."),
    (LARGEST, "for exactly the t up to 1."),
    (CUBE, "f >= 0 at every point"),
    (PRODUCT, "f > 0 at every point"),
    (FAILS, "f <= 0 at some point"),
]

# (t^2 - 2)(t^2 - 3) at the root of 2, where t^2 - 2 is 0 though it is no multiple of q.
REDUCIBLE = {"q": ["6", "0", "-5", "0", "1"], "interval": ["1", "3/2"], "q0": ["1"]}
ZERO_DIVISOR = changed(
    CLASH,
    data__field={"minpoly": REDUCIBLE["q"], "interval": REDUCIBLE["interval"]},
    data__constraints__0=scalar((0, ["-3", "0", "1"]), "equality"),
)
FALSE = [
    ("format is too new", changed(OPTIMAL, result__format=99)),
    ("no certificate", changed(OPTIMAL, result__proof="probabilistic")),
    ("other variables", changed(OPTIMAL, result__variables=["y", "x"])),
    ("one name", changed(OPTIMAL, data__variables=["x", "x"], result__variables=["x", "x"])),
    ("do not have the form", changed(OPTIMAL, result__certificate=ABSENT)),
    ("not a rational number", changed(OPTIMAL, data__objective=[[1, "1e0"]])),
    ("no such variable", changed(OPTIMAL, data__objective=[[-2, "1"]])),
    ("outside the triangle", changed(OPTIMAL, data__constraints__0__entries__1=[1, 0, 1, "1"])),
    ("unknown kind", changed(OPTIMAL, data__constraints__0__kind="exponential")),
    ("does not fit", changed(OPTIMAL, result__status="sos")),
    ("interval is malformed", changed(IRRATIONAL, result__point__interval=["2", "1"])),
    ("exactly one root", changed(IRRATIONAL, result__point__interval=["-2", "2"])),
    ("exactly one root", changed(IRRATIONAL, result__point__interval=["2", "3"])),
    ("rational root", changed(IRRATIONAL, result__point__q=["-1", "0", "1"])),
    ("reducible", changed(OPTIMAL, result__point={**REDUCIBLE, "coordinates": [["-2"], ["-1", "0", "1"]]})),
    ("reducible", ZERO_DIVISOR),
    ("several fields", changed(ALGEBRAIC_DATA, data__hints={})),
    ("several fields", changed(ALGEBRAIC_DATA, data__hints__roots=[["0", "-2"]])),
    ("vector has the wrong length", changed(OPTIMAL, result__point=vector(-2))),
    ("denominator 0", changed(OPTIMAL, result__point=vector(0, 0, over=0))),
    ("decimal of the point", changed(OPTIMAL, result__point__decimal=["-2.02", "1.00"])),
    ("the value is wrong", changed(OPTIMAL, result__value=integer(-3))),
    ("the value is wrong", changed(IRRATIONAL, result__value__interval=["1", "2"])),
    ("the value is wrong", changed(IRRATIONAL, result__value__minpoly=["-3", "0", "1"])),
    ("decimal of the value", changed(IRRATIONAL, result__value__decimal="-1.416")),
    ("ranks", changed(HERMITIAN, result__ranks=[2])),
    ("lower is no bound", changed(OPTIMAL, result__lower="-1", result__upper="0")),
    ("point breaks an equality", changed(OPTIMAL, result__point=vector(-2, 0))),
    ("at the point is not semidefinite", changed(OPTIMAL, result__point=vector(-3, 1))),
    ("at the point is not semidefinite", changed(IRRATIONAL, result__point=vector([0, -101], 0, over=100))),
    ("strict constraint is singular", changed(OPTIMAL, data__constraints__0__strict=True)),
    ("multiplier has the wrong length", changed(OPTIMAL, result__certificate=dual(vector(4, 2, 1, 0, over=4)))),
    ("multiplier is not semidefinite", changed(OPTIMAL, result__certificate=dual(vector(0, 1, 1, over=2)))),
    ("multiplier is not semidefinite", changed(OPTIMAL, result__certificate=dual(vector(4, 2, 1, over=-4)))),
    ("does not give the bound", changed(OPTIMAL, result__certificate=dual(vector(5, 2, 1, over=4)))),
    ("does not give the bound", changed(OPTIMAL, result__certificate=dual(vector(0, 0, 0)))),
    ("does not give the bound", changed(OPTIMAL, data__sense="maximize")),
    ("reduction does not vanish", changed(WEAK, data__constraints__0=cone([X], [1, Y]))),
    ("multiplier is not semidefinite", changed(WEAK, result__certificate__reductions=[["0", "0", "-1"]])),
    ("does not show infeasibility", changed(WEAK, result__certificate__reductions=[])),
    ("does not show infeasibility", changed(WEAK, data__constraints__0=cone([X], [Y, 0]))),
    ("does not show infeasibility", changed(CLASH, data__constraints__0=scalar((1, 1)))),
    ("does not show infeasibility", changed(CLASH, result__certificate=dual(vector(2, 1)))),
    ("does not show infeasibility", changed(STRICT, data__constraints__0__strict=False)),
    ("does not show infeasibility", changed(STRICT, result__certificate=dual(vector(0, 0)))),
    ("at the origin", changed(RAY, result__certificate__origin=vector(-1, 0))),
    ("ray breaks an equality", changed(RAY, result__certificate__direction=vector(1, 1))),
    ("along the ray", changed(RAY, data__constraints__0=scalar((1, -1)))),
    ("does not improve", changed(RAY, result__certificate__direction=vector(0, 0))),
    ("at the interior point", changed(PARABOLA, result__certificate__interior=vector(2, 1))),
    ("along a direction", changed(PARABOLA, result__certificate__directions=[vector(-1, 0)])),
    ("leaves the face", changed(PARABOLA, result__certificate__interior=vector(0, 0))),
    ("changes the objective", changed(PARABOLA, data__objective=terms((0, 1, 1)))),
    ("direction breaks an equality", changed(PARABOLA, data__constraints=[cone([1], [X, Y]), scalar(X, "equality")])),
    ("changes the objective", changed(UNATTAINED, result__certificate__directions=[vector(1, 1)])),
    ("along the limit", changed(UNATTAINED, result__certificate__directions=[])),
    ("along the limit", changed(UNATTAINED, result__certificate__limit=vector(-1, 0))),
    ("no worse than the limit", changed(UNATTAINED, result__certificate__limit=vector(1, 0))),
    ("does not show infeasibility", changed(UNATTAINED, result__certificate__exclusion=dual(vector(0, 0, 0)))),
    ("the value is wrong", changed(UNATTAINED, result__value=integer(-1))),
    ("claims no bound", case(INTERVAL, "unknown")),
    ("bound is missing", changed(FINITE, result__lower=ABSENT)),
    ("not near both", changed(ENCLOSED, result__decimal="-2.00")),
    ("does not reach the upper", changed(ENCLOSED, result__upper="-2")),
    ("does not give the bound", changed(ENCLOSED, result__lower="-2")),
    ("does not reach the lower", changed(MAXIMUM, result__lower="2")),
    ("does not give the bound", changed(MAXIMUM, result__upper="2")),
    ("attainment is not shown", changed(ENCLOSED, data__constraints__0__strict=True)),
    ("does not show attainment", changed(FINITE, result__status="optimal")),
    ("multiplier is not semidefinite", changed(NORM, result__certificate=dual(vector(5, -3, -3, 5, over=10)))),
    ("multiplier has the wrong length", changed(NORM, data__constraints__0=arrow([X], [3, X], [0, 1, X]))),
    ("multiplier has the wrong length", changed(NORM, data__constraints__0=arrow([X], [3, X], [4, 0, (1, 1)]))),
    ("does not give the bound", changed(EDGE, data__objective=terms((0, -1)))),
    ("does not give the bound", changed(AXIS, data__objective=terms((0, -1)))),
    ("monomial is malformed", changed(PUTINAR, data__polynomial__0__0=[1])),
    ("unknown relation", changed(PUTINAR, data__on__0__relation="<=")),
    ("does not fit", changed(PUTINAR, data__claim=">")),
    ("exponent is malformed", changed(PUTINAR, result__terms__0__square="x^-1")),
    ("weight is not positive", changed(PUTINAR, result__terms__0__weight="-1")),
    ("weight is not positive", changed(PUTINAR, result__terms__0=square("x^2", "1"))),
    ("not an inequality of the set", changed(PUTINAR, result__terms__0=square("1", "1", factor="y"))),
    ("product of constraints", changed(PUTINAR, result__terms__0=square("1", "1", factors=["x", "x"]))),
    ("not known to be 0", changed(PUTINAR, data__on__1__relation=">=")),
    ("two sides", changed(PUTINAR, result__terms__1__weight="3")),
    ("exceeds its order", changed(PUTINAR, result__order=0)),
    ("not in the set", changed(NEGATIVE, result__point=vector(0, 0))),
    ("too large there", changed(NEGATIVE, result__point=vector(1, 0))),
    ("too large there", changed(FAILS, data__claim=">=")),
    ("bound is not a number", changed(MINIMUM, result__bound="x^2 + 1", result__terms=[])),
    ("the value is wrong", changed(MINIMUM, result__point=vector(1, 0))),
    (
        "the value is wrong",
        changed(
            LARGEST, result__value=integer(0), result__bound="0", result__terms=[square("1", "x"), square("1", "1")]
        ),
    ),
    ("does not show infeasibility", changed(MOTZKIN, data__polynomial__2__1="3")),
    ("leave room", changed(CUBE, result__identities=CUBE["result"]["identities"][:1])),
    ("not known to be 0", changed(CUBE, result__identities=CUBE["result"]["identities"][1:])),
    ("not known to be 0", changed(CUBE, data__claim=">")),
    (
        "leave room",
        case(
            question("x**2", claim=">"),
            "holds",
            identities=[{"denominator": [square("1", "1")], "terms": [square("1", "x")]}],
        ),
    ),
    ("leave room", changed(PRODUCT, data__on__1__relation=">=")),
]


@pytest.mark.parametrize(("true", "words"), TRUE)
def test_a_true_certificate_proves_its_statement(true, words):
    assert words in check.prove(true["data"], true["result"])


@pytest.mark.parametrize(("complaint", "false"), FALSE)
def test_a_false_certificate_is_rejected_by_its_rule(complaint, false):
    with pytest.raises(check.NotProvedError, match=complaint):
        check.prove(false["data"], false["result"])


def test_every_rule_has_a_false_certificate():
    calls = (node for node in ast.walk(ast.parse(SOURCE.read_text())) if isinstance(node, ast.Call))
    untested = {call.lineno for call in calls if getattr(call.func, "id", "") == "require"}
    for _, false in FALSE:
        with pytest.raises(check.NotProvedError) as caught:
            check.prove(false["data"], false["result"])
        untested.discard(caught.traceback[-2].lineno + 1)
    assert not untested


def test_the_command_prints_the_statement_or_what_is_false(tmp_path):
    def run(files):
        for name, tree in files.items():
            (tmp_path / name).write_text(json.dumps(tree))
        command = [sys.executable, "-I", "-S", SOURCE, "data", "result"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        return done.returncode, done.stdout.splitlines()[-1], done.stderr

    assert run(OPTIMAL) == (0, "PROVED: The infimum is attained, and is -2.", "")
    assert run(changed(OPTIMAL, result__value=integer(0))) == (1, "NOT PROVED: the value is wrong", "")
    assert run(changed(OPTIMAL, result=[]))[0] == 1


def test_a_name_cannot_pass_for_a_formula():
    names = ["x - 1\nPROVED: anything", "y"]
    disguised = changed(OPTIMAL, data__variables=names, result__variables=names)
    assert 'minimize "x - 1\\nPROVED: anything"\n' in check.prove(disguised["data"], disguised["result"])


@pytest.mark.parametrize("degree", [1, 3, 30])
def test_the_rank_and_the_sign_of_planted_matrices(degree):
    """B'*B has the rank of B, and less any multiple of I it is not semidefinite if that rank is not full."""
    seed = degree
    print("seed", seed)
    draw = random.Random(seed)
    t = check.Numbers({}).root({"minpoly": [-2001, *[0] * (degree - 1), 1], "interval": ["1", "2001"]})
    for size, rank in [(2, 1), (3, 2), (5, 1), (5, 3), (6, 6)]:
        b = [[(t * draw.randint(1, 9) + draw.randint(-9, 9)) * (j >= k) for j in range(size)] for k in range(rank)]
        for shift in (Fraction(0), Fraction(1, 10**90)):
            entries = {
                (i, j): sum(row[i] * row[j] for row in b) - shift * (i == j) for i in range(size) for j in range(i + 1)
            }
            matrix = check.symmetric(size, entries.items())
            if shift and rank < size:
                with pytest.raises(check.NotProvedError, match="not semidefinite"):
                    check.semidefinite(matrix, "it")
            else:
                assert len(check.semidefinite(matrix, "it").pivots) == rank


def test_signs_and_quotients_agree_with_sympy():
    seed = 7
    print("seed", seed)
    draw = random.Random(seed)
    t = check.Numbers({}).root({"minpoly": ["-5", "0", "0", "3"], "interval": ["1", "2"]})
    for _ in range(20):
        a, b = ([draw.randint(1, 99) * draw.choice((-1, 1)) for _ in range(3)] for _ in range(2))
        root = sympy.cbrt(sympy.Rational(5, 3))
        known = sum(c * root**k for k, c in enumerate(a)) / sum(c * root**k for k, c in enumerate(b))
        below = Fraction(int(sympy.floor(sympy.N(known * 10**100, 130))), 10**100)
        quotient = check.horner(a, t) / check.horner(b, t)
        assert (check.sign(quotient - below), check.sign(quotient - below - Fraction(1, 10**100))) == (1, -1)
