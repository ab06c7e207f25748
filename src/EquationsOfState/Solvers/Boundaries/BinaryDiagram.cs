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

/// <summary>A binary's stable vapour–liquid equilibria at one temperature (p–x–y) or at one pressure (T–x–y).</summary>
public sealed class BinaryDiagram
{
    internal BinaryDiagram(List<IReadOnlyList<BinaryPoint>> curves, List<BinaryPoint> azeotropes) =>
        (Curves, Azeotropes) = (curves.AsReadOnly(), azeotropes.AsReadOnly());

    /// <summary>
    /// Usually one curve. Each ends at a pure component, at a critical point, where a second liquid forms, or at 1 GPa.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<BinaryPoint>> Curves { get; }

    /// <summary>The points at which one liquid and its vapour have the same composition.</summary>
    public IReadOnlyList<BinaryPoint> Azeotropes { get; }
}
