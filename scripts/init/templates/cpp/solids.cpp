// {{greeting}}
const Object GREETING = {
    {"name", "my-code"}, {"suites", List{"solids"}}, {"tolerance", 1e-6}, {"precision", "float64"}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only two spheres.
  const Json a = request["solids"][0], b = request["solids"][1];
  if (a["kind"].text != "sphere" || b["kind"].text != "sphere") return {{"skip", "not two spheres"}};
  const double between = length(minus(a["centre"].vector(), b["centre"].vector()));
  const double distance = between - a["radius"].number() - b["radius"].number();
  return {{"overlap", distance <= 0}, {"distance", distance}};
}
