>>> F, a, b = free_group('a b')
>>> relators = [a**4, b**3]
>>> relators.append(a.commutator(b))
>>> G = FpGroup(F, relators)
>>> G.index([b.inverse()])
4
