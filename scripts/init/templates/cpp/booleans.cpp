// {{greeting}}
const Object GREETING = {
    {"name", "my-code"}, {"suites", List{"booleans"}}, {"tolerance", 1e-6}, {"precision", "float64"}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only the volume of a combination of two spheres.
  const Json shape = request["shape"];
  if (!shape.has("parts") || shape["parts"].items.size() != 2) return {{"skip", "not two spheres"}};
  const Json a = shape["parts"][0], b = shape["parts"][1];
  if (a["kind"].text != "sphere" || b["kind"].text != "sphere") return {{"skip", "not two spheres"}};
  const double r = a["radius"].number(), s = b["radius"].number();
  const double d = length(minus(a["centre"].vector(), b["centre"].vector()));
  const double pi = std::acos(-1.0), first = 4 * pi * r * r * r / 3, second = 4 * pi * s * s * s / 3;
  double common = 0;
  if (d <= std::abs(r - s)) common = std::min(first, second);
  else if (d < r + s)
    common = pi * std::pow(r + s - d, 2) * (d * d + 2 * d * (r + s) - 3 * std::pow(r - s, 2)) / (12 * d);
  const std::map<std::string, double> volumes = {
      {"union", first + second - common}, {"intersection", common}, {"difference", first - common}};
  return {{"volume", std::max(volumes.at(shape["kind"].text), 0.0)}};
}
