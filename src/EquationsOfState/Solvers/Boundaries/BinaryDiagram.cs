namespace EquationsOfState;

/// <summary>A binary's liquid and vapour in equilibrium.</summary>
public readonly record struct BinaryPoint
{
    internal BinaryPoint(double temperature, double pressure, double liquid, double vapor) =>
        (Temperature, Pressure, LiquidMoleFraction, VaporMoleFraction) = (temperature, pressure, liquid, vapor);

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>x, of the first component.</summary>
    public double LiquidMoleFraction { get; }

    /// <summary>y, of the first component.</summary>
    public double VaporMoleFraction { get; }
}

/// <summary>A binary's two liquids in equilibrium.</summary>
public readonly record struct LiquidLiquidPoint
{
    internal LiquidLiquidPoint(double temperature, double pressure, double lean, double rich) =>
        (Temperature, Pressure, LeanMoleFraction, RichMoleFraction) = (temperature, pressure, lean, rich);

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>Of the first component, in the liquid that has less of it.</summary>
    public double LeanMoleFraction { get; }

    /// <summary>Of the first component, in the liquid that has more of it.</summary>
    public double RichMoleFraction { get; }
}

/// <summary>Three phases of a binary in equilibrium: a level line across its diagram, at which three curves end.</summary>
public readonly record struct ThreePhaseLine
{
    internal ThreePhaseLine(BoundaryState state, int vapor)
    {
        double[] fractions = [.. state.Phases.Select(phase => phase.X[0]).Order()];
        Temperature = state.Temperature;
        Pressure = state.Pressure;
        (LeanMoleFraction, MiddleMoleFraction, RichMoleFraction) = (fractions[0], fractions[1], fractions[2]);
        VaporMoleFraction = vapor < 0 ? null : state.Phases[vapor].X[0];
    }

    /// <summary>In K.</summary>
    public double Temperature { get; }

    /// <summary>In Pa.</summary>
    public double Pressure { get; }

    /// <summary>Of the first component, in the phase that has least of it.</summary>
    public double LeanMoleFraction { get; }

    /// <summary>Of the first component, in the phase between the other two.</summary>
    public double MiddleMoleFraction { get; }

    /// <summary>Of the first component, in the phase that has most of it.</summary>
    public double RichMoleFraction { get; }

    /// <summary>The one of the three that is the vapour's, or null if all are liquids.</summary>
    public double? VaporMoleFraction { get; }
}

/// <summary>Every stable equilibrium of a binary at one temperature (p–x–y) or at one pressure (T–x–y).</summary>
/// <remarks>
/// A curve ends at a pure component, at a critical point, at a three-phase line, at 1 GPa, or at a tenth of the lower critical
/// temperature (0.4 % of the higher, if that is warmer). The models know no solids, so that is below the freezing point.
/// </remarks>
public sealed class BinaryDiagram
{
    internal BinaryDiagram(
        List<IReadOnlyList<BinaryPoint>> curves,
        List<BinaryPoint> azeotropes,
        List<IReadOnlyList<LiquidLiquidPoint>> liquidCurves,
        List<ThreePhaseLine> threePhaseLines
    )
    {
        Curves = curves.AsReadOnly();
        Azeotropes = azeotropes.AsReadOnly();
        LiquidLiquidCurves = liquidCurves.AsReadOnly();
        ThreePhaseLines = threePhaseLines.AsReadOnly();
    }

    /// <summary>
    /// The regions of a liquid and a vapour: usually one, and none if only liquids coexist. A curve stays whole where cooling or
    /// compression turns its vapour into a liquid by degrees.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<BinaryPoint>> Curves { get; }

    /// <summary>The points at which one liquid and its vapour have the same composition.</summary>
    public IReadOnlyList<BinaryPoint> Azeotropes { get; }

    /// <summary>The regions of two liquids.</summary>
    public IReadOnlyList<IReadOnlyList<LiquidLiquidPoint>> LiquidLiquidCurves { get; }

    /// <summary>Where three phases coexist.</summary>
    public IReadOnlyList<ThreePhaseLine> ThreePhaseLines { get; }
}
