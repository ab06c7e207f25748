using System.Globalization;
using CsvHelper;

namespace EquationsOfState.Tests;

/// <summary>The tables in the Reference folder.</summary>
internal static class ReferenceTable
{
    public static List<ReferenceRow> Read(string name)
    {
        using var csv = new CsvReader(
            new StreamReader(Path.Combine(AppContext.BaseDirectory, "Reference", name)),
            CultureInfo.InvariantCulture
        );
        return [.. csv.GetRecords<dynamic>().Select(row => new ReferenceRow((IDictionary<string, object>)row))];
    }

    /// <summary>Each "model parameters" pair of a table, as theory data.</summary>
    public static TheoryData<string> Models(string name) => [.. Read(name).Select(row => row.ModelKey).Distinct()];

    public static List<ReferenceRow> Rows(string name, string model) => Read(name).FindAll(row => row.ModelKey == model);

    public static IEquationOfState Model(string key)
    {
        string[] words = key.Split(' ');
        double[] p = [.. words.Skip(1).Select(ReferenceRow.Parse)];
        return words[0] switch
        {
            "VanDerWaals" => VanDerWaals.FromCriticalPoint(p[0], p[1]),
            "Wang" => Wang.FromCriticalPoint(p[0], p[1], p[2]),
            "Dalton" => Dalton.FromCriticalPoint(p[0], p[1], p[2]),
            "Brennen" => Brennen.FromCriticalPoint(p[0], p[1], p[2], p[3]),
            "VanLaar" => VanLaar.FromCriticalPoint(p[0], p[1], p[2], p[3]),
            "VanLaarStationary" => VanLaar.FromStationaryPoint(p[0], p[1], p[2], p[3], p[4], p[5]),
            "RedlichKwong" => RedlichKwong.FromCriticalPoint(p[0], p[1]),
            "SoaveRedlichKwong" => SoaveRedlichKwong.FromCriticalPoint(p[0], p[1], p[2]),
            "PengRobinson" => PengRobinson.FromCriticalPoint(p[0], p[1], p[2]),
            _ => throw new ArgumentException(key),
        };
    }
}

internal sealed class ReferenceRow(IDictionary<string, object> cells)
{
    public string ModelKey => $"{Text("model")} {Text("parameters")}";

    public double this[string column] => Parse(Text(column));

    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public string Text(string column) => (string)cells[column];

    public double[] Numbers(string column) => [.. Text(column).Split('|').Select(Parse)];
}
