namespace EquationsOfState;

/// <summary>What bounds the bundled equations besides their stated limits: the solid, and air's two-phase region.</summary>
internal static class BundledRanges
{
    public static ValidRange Of(string name, double minimumTemperature, double maximumTemperature, double maximumPressure) =>
        new(minimumTemperature, maximumTemperature, maximumPressure)
        {
            EndsAboveTriplePoint = EndsAboveTriplePoint(name),
            Melting = Melting(name),
            Sublimation = name switch
            {
                "water" => IceVaporPressure,
                "carbon dioxide" => DryIceVaporPressure,
                _ => null,
            },
            PseudoPure = name == "air" ? new Air() : null,
        };

    /// <summary>In Pa, below the triple point. IAPWS, Revised Release on the Melting and Sublimation Curves (2011).</summary>
    public static double IceVaporPressure(double temperature)
    {
        double theta = temperature / 273.16;
        double sum =
            (-21.2144006 * Math.Pow(theta, 0.00333333333))
            + (27.3203819 * Math.Pow(theta, 1.20666667))
            - (6.10598130 * Math.Pow(theta, 1.70333333));
        return 611.657 * Math.Exp(sum / theta);
    }

    /// <summary>In Pa, below the triple point. Span and Wagner, J. Phys. Chem. Ref. Data 25 (1996), eq. 3.12.</summary>
    private static double DryIceVaporPressure(double temperature)
    {
        double theta = 1 - (temperature / 216.592);
        double sum = (-14.740846 * theta) + (2.4327015 * Math.Pow(theta, 1.9)) - (5.3061778 * Math.Pow(theta, 2.9));
        return 517950 * Math.Exp(sum / (1 - theta));
    }

    // Helium has no triple point, and GERG-2008 gives all its components one limit. The others stop where their data do.
    private static bool EndsAboveTriplePoint(string name) =>
        name.StartsWith("GERG ", StringComparison.Ordinal)
        || name is "helium" or "cyclopropane" or "diethyl ether" or "propyne" or "HFE-143m" or "R1132(E)"
        || name is "R114" or "R1234ze(Z)" or "R124" or "R13" or "R13I1" or "R14" or "R21" or "R236ea" or "R40"
        || name is "methyl linoleate" or "methyl linolenate";

    private static MeltingCurve? Melting(string name) =>
        BundledTable.Rows("melting.csv", name) is { Length: > 0 } rows ? new(Array.ConvertAll(rows, Piece)) : null;

    private static MeltingPiece Piece(string[] cells)
    {
        double Number(int column) => BundledTable.Number(cells[column]);
        double[] List(int column) => Array.ConvertAll(cells[column].Split('|'), BundledTable.Number);

        return new(cells[1] == "excess", Number(2), Number(3), Number(4), Number(5), List(6), List(7));
    }

    /// <summary>Air's dew and bubble lines. Lemmon and others, J. Phys. Chem. Ref. Data 29 (2000).</summary>
    private sealed class Air : IPseudoPure
    {
        // The warmest point with two phases.
        private const double Temperature = 132.6312,
            Pressure = 3.78502e6;

        private static readonly (double N, double T)[] Bubble =
        [
            (0.2260724, 0.5),
            (-7.080499, 1),
            (5.700283, 1.5),
            (-12.44017, 2),
            (17.81926, 2.5),
            (-10.81364, 3),
        ];

        private static readonly (double N, double T)[] Dew =
        [
            (-0.1567266, 0.5),
            (-5.539635, 1),
            (0.7567212, 2.5),
            (-3.514322, 4),
        ];

        public string Advice =>
            "Air's equation holds for one phase only. Between its dew and bubble lines, use the mixture of "
            + "nitrogen 0.7812, argon 0.0092 and oxygen 0.2096.";

        public bool HasTwoPhases(double temperature, double pressure) =>
            temperature < Temperature && pressure > Line(Dew, temperature) && pressure < Line(Bubble, temperature);

        private static double Line((double N, double T)[] terms, double temperature)
        {
            double theta = 1 - (temperature / Temperature),
                sum = 0;
            foreach ((double n, double t) in terms)
            {
                sum += n * Math.Pow(theta, t);
            }

            return Pressure * Math.Exp(sum / (1 - theta));
        }
    }
}
