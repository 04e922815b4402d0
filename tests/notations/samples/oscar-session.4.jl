julia> F = free_group(:r, :s)
Free group of rank 2

julia> r, s = gens(F);

julia> G, _ = quo(F, [r^4, s^2, comm(r, s) * inv(r)^2]);

julia> H, _ = sub(G, [G[2]]);
