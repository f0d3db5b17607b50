# {{greeting}}
GREETING = {"name": "my-code", "suites": ["surface"]}


# {{fields}}
def answer(request):
    # FILL IN: call your code here. This example knows only A x^2 + B y^2 + C z^2 + D, with no zero among A to D.
    a = [int(c) for c in request["a"]]
    squares, products = (0, 4, 7, 9), (1, 2, 3, 5, 6, 8)
    if any(a[i] == 0 for i in squares) or any(a[i] != 0 for i in products):
        return {"skip": "not a sum of three squares and a constant"}
    # The type depends on how many of A, B and C differ from D in sign.
    differing = sum(a[i] * a[9] < 0 for i in squares)
    return {"type": ["empty", "hyperboloid-two-sheets", "hyperboloid-one-sheet", "ellipsoid"][differing]}
