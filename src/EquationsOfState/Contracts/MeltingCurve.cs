namespace EquationsOfState;

/// <summary>Where the liquid freezes, in pieces by rising pressure. The first piece of water runs towards the cold.</summary>
internal sealed class MeltingCurve(MeltingPiece[] pieces)
{
    /// <summary>In K.</summary>
    public double Coldest { get; } = pieces.Min(piece => Math.Min(piece.From, piece.To));

    /// <summary>Whether pressure lowers the melting point at first, as it does for water.</summary>
    public bool FallsAtFirst => pieces[0].To < pieces[0].From;

    /// <summary>The end of the published curve, in K.</summary>
    public double Hottest { get; } = pieces[^1].To;

    /// <summary>The start of the published curve, in Pa. It is the triple point's only roughly.</summary>
    public double LowestPressure => Math.Max(pieces[0].PressureAt(pieces[0].From), double.Epsilon);

    /// <summary>The end of the published curve, in Pa.</summary>
    public double HighestPressure => pieces[^1].PressureAt(Hottest);

    /// <summary>The lowest melting pressure at a temperature, or null beyond the curve's ends.</summary>
    public double? PressureAt(double temperature) =>
        Array.Find(pieces, piece => piece.Covers(temperature))?.PressureAt(temperature);

    /// <summary>The melting temperature, or null above the curve's end. Below its start it is that of the start.</summary>
    public double? TemperatureAt(double pressure)
    {
        if (Array.Find(pieces, piece => pressure <= piece.PressureAt(piece.To)) is not { } found)
        {
            return null;
        }

        // The published pieces do not meet exactly.
        return pressure <= found.PressureAt(found.From)
            ? found.From
            : Roots.Solve(t => found.PressureAt(t) - pressure, found.From, found.To);
    }

    /// <summary>Whether a dense state lies beyond the curve, whose last piece is continued as far as need be.</summary>
    public bool IsSolid(double temperature, double pressure)
    {
        bool isLightIce = FallsAtFirst && pieces[0].Covers(temperature) && pressure < pieces[0].PressureAt(temperature);
        if (temperature < Coldest || isLightIce)
        {
            return true;
        }

        foreach (MeltingPiece piece in pieces)
        {
            if (piece.To > piece.From && temperature <= piece.To)
            {
                return pressure > piece.PressureAt(temperature);
            }
        }

        return pressure > pieces[^1].PressureAt(temperature);
    }
}

/// <summary>p = p₀ + Σ a((T/T₀)ᵗ − 1), or p₀ + Σ a(T/T₀ − 1)ᵗ if it is in the excess over T₀.</summary>
internal sealed record MeltingPiece(bool InExcess, double From, double To, double T0, double P0, double[] A, double[] T)
{
    public bool Covers(double temperature) => temperature >= Math.Min(From, To) && temperature <= Math.Max(From, To);

    public double PressureAt(double temperature)
    {
        double ratio = temperature / T0,
            pressure = P0;
        for (int i = 0; i < A.Length; i++)
        {
            pressure += A[i] * (InExcess ? Math.Pow(ratio - 1, T[i]) : Math.Pow(ratio, T[i]) - 1);
        }

        return pressure;
    }
}
