// {{greeting}}
const Object GREETING = {
    {"name", "my-code"}, {"suites", List{"motion"}}, {"tolerance", 1e-6}, {"precision", "float64"}};

// {{fields}}
Object answer(const Json& request) {
  // FILL IN: call your code here. This example knows only two spheres.
  const Json a = request["solids"][0], b = request["solids"][1];
  if (a["kind"].text != "sphere" || b["kind"].text != "sphere") return {{"skip", "not two spheres"}};
  const double reach = a["radius"].number() + b["radius"].number();
  const Vector offset = minus(a["centre"].vector(), b["centre"].vector());
  if (length(offset) <= reach) return {{"hit", true}, {"time", 0}};
  const Vector velocity = request["velocity"].vector();
  const double speed = length(velocity);
  if (speed == 0) return {{"hit", false}};
  // The centres are closest, `across` apart, when the second has travelled the length `along`.
  const Vector unit = scaled(velocity, 1 / speed);
  const double along = dot(offset, unit);
  const double across = length(minus(offset, scaled(unit, along)));
  if (along <= 0 || across > reach) return {{"hit", false}};
  const double time = (along - std::sqrt((reach - across) * (reach + across))) / speed;
  if (time > 1) return {{"hit", false}};
  return {{"hit", true}, {"time", std::max(time, 0.0)}};
}
