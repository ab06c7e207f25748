namespace EquationsOfState;

/// <summary>
/// Solves van Laar's law of mass action for β, with derivatives. In the crowding k = Δb/(v − b_g + Δb) and r = k/(1 − kβ)
/// it reads βᵛ rˣ e^φ = θ(1 − β), with φ = (1 + xβ) r. It has one root below both 1 and 1/k.
/// </summary>
internal static class AssociationEquilibrium
{
    /// <summary>β, ln β and 1 − β, each to its own full precision.</summary>
    public static (T Beta, T LogBeta, T Associated) Solve<T>(double size, T logTheta, T crowding)
        where T : struct, IDual<T>
    {
        if (!(crowding.Value >= 0 && double.IsFinite(crowding.Value + logTheta.Value)))
        {
            return (double.NaN, double.NaN, double.NaN);
        }

        // The unknown is whichever of β and 1 − β is the smaller, so that neither is found by subtraction.
        (double logRoot, double associatedRoot) = crowding.Value == 0 ? (0, 0) : Root(size, logTheta.Value, crowding.Value);
        double x = size - 1;
        if (associatedRoot < 0.5)
        {
            T associated = associatedRoot;
            for (int exactOrder = 0; exactOrder < T.Order; exactOrder = (2 * exactOrder) + 1)
            {
                T beta = 1 - associated,
                    r = crowding / (1 - (crowding * beta)),
                    phi = (1 + (x * beta)) * r;
                T demand =
                    r.Value == 0
                        ? T.Pow(r, x) * T.Exp((size * T.LogP1(-associated)) + phi - logTheta)
                        : T.Exp((size * T.LogP1(-associated)) + (x * T.Log(r)) + phi - logTheta);
                associated -= (associated - demand) / (1 + (demand * ((size / beta) + (r * (phi + (2 * x))))));
            }

            return (1 - associated, T.LogP1(-associated), associated);
        }

        T logBeta = logRoot,
            single = Math.Exp(logRoot);
        for (int exactOrder = 0; exactOrder < T.Order; exactOrder = (2 * exactOrder) + 1)
        {
            T r = crowding / (1 - (crowding * single)),
                phi = (1 + (x * single)) * r;
            T residual = (size * logBeta) - T.LogP1(-single) + phi + (x * T.Log(r)) - logTheta;
            logBeta -= residual / (size + (single / (1 - single)) + (single * r * (phi + (2 * x))));
            single = T.Exp(logBeta);
        }

        return (single, logBeta, 1 - single);
    }

    private static (double LogBeta, double Associated) Root(double size, double logTheta, double crowding)
    {
        // Leaving out β's effect on r and φ gives the root's asymptotes at both ends, and so a start and a bracket.
        var law = new MassAction(size, logTheta, crowding);
        double drive = logTheta - ((size - 1) * Math.Log(crowding)) - crowding;
        double start = Math.Min(drive < 0 ? drive / size : drive, crowding < 1 ? double.MaxValue : 0);
        double reach = Math.Abs(drive) + Math.Abs(logTheta) + (size * size) + 1000;
        law.Offset = 2 * reach;
        double logit = Roots.Solve(ref law, law.Offset - reach, law.Offset + reach, law.Offset + start) - law.Offset;

        // The offset that keeps the search away from zero costs digits, which one more step restores.
        law.Offset = 0;
        (double value, double slope) = law.At(logit);
        (double logBeta, _, double associated, _, _) = law.Fractions(logit - (value / slope));
        return (logBeta, associated);
    }

    /// <summary>
    /// The law in t, where β = top/(1 + e⁻ᵗ) and top is the smaller of 1 and 1/k. It rises, and is linear at low t.
    /// </summary>
    private struct MassAction(double size, double logTheta, double crowding) : IRootFunction
    {
        public double Offset;

        private readonly double _top = Math.Min(1, 1 / crowding);
        private readonly double _logTop = crowding > 1 ? -Math.Log(crowding) : 0;

        public readonly (double Value, double Slope) At(double shifted)
        {
            (double logBeta, double beta, double associated, double logRest, double rest) = Fractions(shifted - Offset);
            double x = size - 1,
                r = crowding / (crowding < 1 ? 1 - crowding + (crowding * rest) : rest),
                phi = (1 + (x * beta)) * r;
            if (!(r is > 0 and < 1e300))
            {
                return (double.PositiveInfinity, double.NaN);
            }

            double value = (size * logBeta) - (_top == 1 ? logRest : Math.Log(associated)) + phi + (x * Math.Log(r)) - logTheta;
            double slope = (rest * (size + (beta * r * (phi + (2 * x))))) + (_top == 1 ? beta : beta * rest / associated);

            // Where φ grows as eᵗ, Newton's method on ln(1 + value) takes one step for many.
            return value > 1 ? (Math.Log(1 + value), slope / (1 + value)) : (value, slope);
        }

        public readonly (double LogBeta, double Beta, double Associated, double LogRemainder, double Remainder) Fractions(
            double t
        )
        {
            double small = Math.Exp(-Math.Abs(t)),
                log = small < 1e-8 ? small : Math.Log(1 + small),
                large = 1 / (1 + small);
            (double share, double rest) = t > 0 ? (large, small * large) : (small * large, large);
            return (_logTop + Math.Min(t, 0) - log, _top * share, 1 - _top + (_top * rest), Math.Min(-t, 0) - log, rest);
        }
    }
}
