F = FreeGroup('r, s')
r, s = F.gens()
G = F.quotient((r**5, F([2, 2]), ~s * r * F.gen(1) * F.0))
