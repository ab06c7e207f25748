namespace EquationsOfState.Cli;

/// <summary>Puts into words what a table's columns were taken for.</summary>
internal static class ColumnDescriptions
{
    public const string Isotherm = "--isotherm";
    public const string Isobar = "--isobar";

    private const string Liquid = "saturated liquid";
    private const string Vapor = "saturated vapour";
    private const string OnePhase = "one phase";

    public static void Note(ColumnChoice columns, DataRequest request, DataNotes notes)
    {
        void Add(int? number, Column column)
        {
            (string quantity, string phase) = Describe(column, columns, request.Subject);
            notes.Use(new(number, column.Header, quantity, phase));
        }

        foreach (Column column in columns.Used.Values.OrderBy(column => column.Index))
        {
            Add(column.Index + 1, column);
        }

        if (!columns.Has(ColumnKind.Temperature))
        {
            Add(null, new(0, new(Isotherm, ColumnKind.Temperature)));
        }

        bool needsPressure = request.Subject.IsBinary || columns.Has(ColumnKind.Volume);
        if (needsPressure && !columns.Has(ColumnKind.Pressure) && request.Isobar is not null)
        {
            Add(null, new(0, new(Isobar, ColumnKind.Pressure)));
        }
    }

    private static (string Quantity, string Phase) Describe(Column column, ColumnChoice columns, DataSubject subject)
    {
        ColumnHeader header = column.Header;
        bool isOnePhase = columns.Has(ColumnKind.Volume);
        string Enthalpy() => columns.Has(ColumnKind.LatentHeat) ? "enthalpy, where the latent heat is missing" : "enthalpy";
        string VolumeOrDensity() => header.Conversion!(2, () => 1) > header.Conversion(1, () => 1) ? "volume" : "density";

        return header.Kind switch
        {
            ColumnKind.Temperature => ("temperature", ""),
            ColumnKind.Pressure when isOnePhase => ("pressure", OnePhase),
            ColumnKind.Pressure => subject.IsBinary ? ("bubble pressure", Liquid) : ("vapour pressure", "saturated"),
            ColumnKind.Volume => (VolumeOrDensity(), OnePhase),
            ColumnKind.LiquidVolume => (VolumeOrDensity(), Liquid),
            ColumnKind.VaporVolume => (VolumeOrDensity(), Vapor),
            ColumnKind.LatentHeat => ("latent heat", "saturated"),
            ColumnKind.LiquidEnthalpy => (Enthalpy(), Liquid),
            ColumnKind.VaporEnthalpy => (Enthalpy(), Vapor),
            ColumnKind.Fraction => (
                $"{(header.IsMassFraction ? "mass" : "mole")} fraction of {subject.Components[columns.ComponentOf(column)]}",
                isOnePhase ? OnePhase : Liquid
            ),
            _ => ("weight", ""),
        };
    }
}
