// {{greeting}}
const Object GREETING = {{"name", "my-code"}, {"suites", List{"surface"}}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only A x^2 + B y^2 + C z^2 + D, with no zero among A to D.
  // All digits of a coefficient are in a[i].text, for your library of big integers; a[i].number() rounds it.
  const Json a = request["a"];
  const std::vector<size_t> squares = {0, 4, 7, 9}, products = {1, 2, 3, 5, 6, 8};
  bool isKnown = true;
  for (const size_t i : squares) isKnown &= a[i].sign() != 0;
  for (const size_t i : products) isKnown &= a[i].sign() == 0;
  if (!isKnown) return {{"skip", "not a sum of three squares and a constant"}};
  // The type depends on how many of A, B and C differ from D in sign.
  size_t differing = 0;
  for (const size_t i : squares) differing += a[i].sign() != a[9].sign();
  const char* const types[] = {"empty", "hyperboloid-two-sheets", "hyperboloid-one-sheet", "ellipsoid"};
  return {{"type", types[differing]}};
}
