using UnitsNet;

namespace EquationsOfState.Cli;

/// <summary>The values of --units.</summary>
internal enum UnitSystem
{
    Si,
    Engineering,
    Us,
}

/// <summary>Puts a field into a system of units. Its handy unit says what it measures.</summary>
internal static class UnitSystems
{
    public const string Help = "si (K, Pa, J), engineering (°C, bar, kJ) or us (°F, psia, Btu).";

    /// <summary>With no system the field keeps its handy unit.</summary>
    public static Field In(this Field field, UnitSystem? system)
    {
        if (system is null)
        {
            return field;
        }

        if (field.Parts is var (top, bottom))
        {
            Field Step(Field part) => (part with { IsDifference = true }).In(system);

            return Field.Quotient(field.Key, field.Title, Step(top), Step(bottom)) with { Beside = field.Beside };
        }

        if (Choices(field) is not var (si, engineering, us))
        {
            return field;
        }

        Shown shown = system switch
        {
            UnitSystem.Si => new(si, 1),
            UnitSystem.Engineering => engineering ?? new(field.Unit, 1 / field.Scale),
            _ => us,
        };

        // An offset leaves the rounding of the sum behind: 0 °C must not be shown as 6E-14.
        int? decimals = shown.Offset == 0 ? field.Decimals : 9;
        return field with { Unit = shown.Name, Scale = 1 / shown.Size, Offset = shown.Offset, Decimals = decimals };
    }

    /// <summary>The engineering unit is null where it is the handy one.</summary>
    private static (string Si, Shown? Engineering, Shown Us)? Choices(Field field)
    {
        const double Hour = 3600,
            GrainsInAPound = 7000;
        double foot = Length.FromFeet(1).Meters,
            cubicFoot = foot * foot * foot,
            pound = Mass.FromPounds(1).Kilograms,
            poundMole = 1000 * pound,
            btu = Energy.FromBritishThermalUnits(1).Joules,
            psi = Pressure.FromPoundsForcePerSquareInch(1).Pascals,
            rankine = TemperatureDelta.FromDegreesRankine(1).Kelvins;
        return field.Unit switch
        {
            "K" when field.IsDifference => ("K", null, new("°F", rankine)),
            "K" => ("K", new("°C", 1, -273.15), new("°F", rankine, -459.67)),
            "bar" => ("Pa", null, new(field.IsDifference ? "psi" : "psia", psi)),
            "cm³/mol" => ("m³/mol", new("m³/kmol", 1e-3), new("ft³/lbmol", cubicFoot / poundMole)),
            "mol/L" => ("mol/m³", new("kmol/m³", 1e3), new("lbmol/ft³", poundMole / cubicFoot)),
            "m³/kg" => ("m³/kg", null, new("ft³/lb", cubicFoot / pound)),
            "kg/m³" => ("kg/m³", null, new("lb/ft³", pound / cubicFoot)),
            "kJ/mol" => ("J/mol", new("kJ/kmol", 1), new("Btu/lbmol", btu / poundMole)),
            "kJ/kg" => ("J/kg", null, new("Btu/lb", btu / pound)),
            "J/(mol K)" => ("J/(mol K)", new("kJ/(kmol K)", 1), new("Btu/(lbmol °R)", btu / (poundMole * rankine))),
            "kJ/(kg K)" => ("J/(kg K)", null, new("Btu/(lb °R)", btu / (pound * rankine))),
            "m/s" => ("m/s", null, new("ft/s", foot)),
            "1/bar" => ("1/Pa", null, new("1/psi", 1 / psi)),
            "1/K" => ("1/K", null, new("1/°F", 1 / rankine)),
            "K/bar" => ("K/Pa", null, new("°F/psi", rankine / psi)),
            "µPa s" => ("Pa s", new("mPa s", 1e-3), new("lb/(ft h)", pound / (foot * Hour))),
            "mm²/s" => ("m²/s", null, new("ft²/h", foot * foot / Hour)),
            "mW/(m K)" => ("W/(m K)", new("W/(m K)", 1), new("Btu/(h ft °F)", btu / (Hour * foot * rankine))),
            "mN/m" => ("N/m", null, new("lbf/ft", Force.FromPoundsForce(1).Newtons / foot)),
            "g/mol" => ("kg/mol", new("kg/kmol", 1e-3), new("lb/lbmol", 1e-3)),
            "g/kg" => ("kg/kg", null, new("gr/lb", 1 / GrainsInAPound)),
            _ => null,
        };
    }

    /// <summary>A unit, with its size in SI.</summary>
    private sealed record Shown(string Name, double Size, double Offset = 0);
}
