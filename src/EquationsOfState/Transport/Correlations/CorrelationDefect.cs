namespace EquationsOfState;

/// <summary>Where a correlation is known to be wrong: a row of transport-defects.csv. An empty cell is no bound.</summary>
internal sealed class CorrelationDefect
{
    private readonly double _coldest,
        _hottest,
        _leastPressure,
        _leastDensity,
        _densitySlope,
        _greatestDensity;

    private CorrelationDefect(string[] cells, string paper)
    {
        double Bound(int column, double none) => cells[column].Length == 0 ? none : BundledTable.Number(cells[column]);

        _coldest = Bound(2, 0);
        _hottest = Bound(3, double.PositiveInfinity);
        _leastPressure = Bound(4, double.NegativeInfinity);
        _leastDensity = Bound(5, 0);
        _densitySlope = Bound(6, 0);
        _greatestDensity = Bound(7, double.PositiveInfinity);
        Reason = $"the correlation for {cells[0]}, {paper}, {cells[8]}";
    }

    public string Reason { get; }

    public static CorrelationDefect[] Of(string substance, string property, string paper) =>
        Array.ConvertAll(
            Array.FindAll(BundledTable.Rows("transport-defects.csv", substance), cells => cells[1] == property),
            cells => new CorrelationDefect(cells, paper)
        );

    public bool Covers(double temperature, double pressure, double density) =>
        temperature < _hottest
        && temperature > _coldest
        && pressure > _leastPressure
        && density > _leastDensity + (_densitySlope * temperature)
        && density < _greatestDensity;
}
