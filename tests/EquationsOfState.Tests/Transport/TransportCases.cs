namespace EquationsOfState.Tests;

internal static class TransportCases
{
    public static readonly Model[] Models = [Model.Reference, Model.PengRobinson, Model.SoaveRedlichKwong];

    public static readonly TransportProperty[] Properties = [TransportProperty.Viscosity, TransportProperty.Conductivity];

    public static Fluid Real(string name) => new(Model.Reference, name);

    /// <summary>A bundled substance's constants under another name, so that no table knows it.</summary>
    public static Substance Disguised(string name)
    {
        Substance bundled = Substance.Find(name);
        return new($"my {name}", bundled.CriticalTemperature, bundled.CriticalPressure)
        {
            MolarMass = bundled.MolarMass,
            AcentricFactor = bundled.AcentricFactor,
            CriticalMolarVolume = bundled.CriticalMolarVolume,
            IdealGasHeatCapacity = bundled.IdealGasHeatCapacity,
        };
    }

    public static double Value(this FluidState state, TransportProperty property) =>
        property == TransportProperty.Viscosity ? state.DynamicViscosity : state.ThermalConductivity;

    public static double ValueOrNaN(this FluidState state, TransportProperty property)
    {
        bool found =
            property == TransportProperty.Viscosity
                ? state.TryGetDynamicViscosity(out double value)
                : state.TryGetThermalConductivity(out value);
        return found ? value : double.NaN;
    }

    public static PropertySource Source(this FluidState state, TransportProperty property) =>
        property == TransportProperty.Viscosity ? state.ViscositySource : state.ConductivitySource;

    public static void ShouldTransportLike(this FluidState actual, FluidState expected, double relative)
    {
        actual.DynamicViscosity.ShouldBeNear(expected.DynamicViscosity, relative, $"viscosity at {expected}");
        actual.ThermalConductivity.ShouldBeNear(expected.ThermalConductivity, relative, $"conductivity at {expected}");
    }

    /// <summary>Holds a state to the cells of a row that are not empty.</summary>
    public static void ShouldMeet(this FluidState state, ReferenceRow row, double relative, string context)
    {
        foreach (TransportProperty property in Properties)
        {
            string column = property == TransportProperty.Viscosity ? "viscosity" : "conductivity";
            if (row.Text(column).Length > 0)
            {
                state.Value(property).ShouldBeNear(row[column], relative, $"{column} of {context} at {state}");
            }
        }
    }

    public static FluidState OnePhase(this Mixture mixture, double temperature, double pressure, params double[] amounts) =>
        mixture.AtTemperaturePressure(temperature, pressure, amounts).Phases.Should().ContainSingle().Subject.Properties;
}
