namespace EquationsOfState;

/// <summary>The limits to which a liquid can be stretched, and its vapour compressed, at one temperature: ∂p/∂v = 0.</summary>
public readonly record struct SpinodalPoint
{
    private SpinodalPoint(double temperature, (double Volume, double Pressure) liquid, (double Volume, double Pressure) vapor) =>
        (Temperature, (LiquidMolarVolume, LiquidPressure), (VaporMolarVolume, VaporPressure)) = (temperature, liquid, vapor);

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In m³/mol.</summary>
    public double LiquidMolarVolume { get; }

    /// <summary>In Pa. It is negative in a cold liquid.</summary>
    public double LiquidPressure { get; }

    /// <summary>In m³/mol.</summary>
    public double VaporMolarVolume { get; }

    /// <summary>In Pa.</summary>
    public double VaporPressure { get; }

    /// <summary>
    /// The ends of the two branches that coexist. Any further loops lie between them, or in the compressed liquid.
    /// </summary>
    internal static bool TryFind(CriticalSearch critical, double t, out SpinodalPoint spinodal)
    {
        double tr = t / critical.Point.Temperature;
        spinodal = default;
        if (tr > 1 + critical.Slack)
        {
            return false;
        }

        Branches branches = critical.BranchesAt(t);
        if (branches.Count == 1 || tr >= 1)
        {
            // Within rounding of Tc the loop may be too shallow to see.
            (double, double) point = (critical.Point.MolarVolume, critical.Point.Pressure);
            spinodal = new(t, point, point);
            return tr > 1 - 1e-13;
        }

        int liquid = 0;
        liquid = MaxwellSolver.TryNext(branches, ref liquid, out _) ? liquid : branches.Count - 1;
        spinodal = new(
            t,
            (1 / branches.Start(liquid), branches.LowestPressure(liquid) * branches.Isotherm.RT),
            (1 / branches.End(0), branches.HighestPressure(0) * branches.Isotherm.RT)
        );
        return true;
    }
}
