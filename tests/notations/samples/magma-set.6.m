> F<p, q> := FreeGroup(2);
> R := { p^4, q^2 = Id(F), (p*q)^3 };
> G<x, y>, map := quo< F | R >;
> #G; /* the order */
24
> Index(G, sub< G | G.1 >);
