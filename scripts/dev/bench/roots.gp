\\ For each pair in the list `pairs`: det(t*A + B), its square-free factors, and their real roots.
\\ Prints the microseconds that one pair takes.
matrixOf(q) = [2*q[1], q[2], q[3], q[4]; q[2], 2*q[5], q[6], q[7]; q[3], q[6], 2*q[8], q[9]; q[4], q[7], q[9], 2*q[10]];

\\ Yun's algorithm.
squareFreeFactors(f) = {
  my(factors = List(), g = gcd(f, f'), b = f / g, d = f' / g - b', a);
  while (poldegree(b) > 0, a = gcd(b, d); listput(factors, a); b /= a; d = d / a - b');
  Vec(factors);
}

solvePair(pair) = {
  my(f = matdet('t * matrixOf(pair[1]) + matrixOf(pair[2])));
  if (poldegree(f) > 0, [polrootsreal(p) | p <- squareFreeFactors(f), poldegree(p) > 0]);
}

timePairs(pairs) = {
  my(start = getabstime(), done = 0);
  until (getabstime() - start >= 500, for (i = 1, #pairs, solvePair(pairs[i])); done += #pairs);
  printf("%.2f\n", 1000 * (getabstime() - start) / done);
}
