namespace EquationsOfState.Cli;

/// <summary>The arguments that choose a pure fluid: a substance or its constants, and a model's name or file.</summary>
internal sealed class FluidOptions
{
    private readonly CommandFiles _files;
    private readonly Func<ParseResult, string?> _name;
    private readonly Option<string[]> _models;
    private readonly Func<ParseResult, double?> _tc,
        _pc,
        _molarMass;
    private readonly Func<ParseResult, Func<double>, double?> _vc,
        _cp;
    private readonly Option<string> _omega,
        _slope;

    public FluidOptions(Subcommand command, bool substanceIsOption = false, bool manyModels = false)
    {
        const string Help =
            "A name, alias, formula or CAS number; a model file saved by 'eos fit'; or any name with --tc and --pc.";
        _files = command.Files;
        if (substanceIsOption)
        {
            Option<string> option = command.Option<string>("--substance", Help);
            _name = parsed => parsed.GetValue(option);
        }
        else
        {
            Argument<string> argument = command.Argument<string>("substance", Help, ArgumentArity.ZeroOrOne);
            _name = parsed => parsed.GetValue(argument);
        }

        _models = command.Option<string[]>(
            "--model",
            $"One of {ModelNames.List} (the default); or a saved model file.{(manyModels ? " Repeat it for several." : "")}",
            "-m"
        );
        _models.Validators.Add(result =>
        {
            if (!manyModels && result.Tokens.Count > 1)
            {
                result.AddError("This command takes one --model.");
            }
        });
        _tc = command.Quantity("--tc", Dimension.Temperature, "The critical temperature of a fluid that is not bundled.");
        _pc = command.Quantity("--pc", Dimension.Pressure, "Its critical pressure.");
        _vc = command.Molar("--vc", Dimension.Volume, "Its critical volume or density, for brennen and van-laar.");
        _omega = command.Option<string>("--omega", "Its acentric factor, for soave and peng-robinson.");
        _slope = command.Option<string>("--slope", "Its critical slope (T/p)(dp/dT), for wang, dalton, brennen and van-laar.");
        _molarMass = command.Quantity("--molar-mass", Dimension.MolarMass, "Its molar mass, for values per mass.");
        _cp = command.Molar("--cp", Dimension.Entropy, "Its ideal-gas heat capacity, taken as constant.");
    }

    public static bool IsFile(string name) =>
        name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || (name.IndexOfAny(['/', '\\']) >= 0 && File.Exists(name));

    public static Func<double> MolarMassOf(Substance substance) =>
        () =>
            substance.MolarMass
            ?? throw new ArgumentException($"A value per mass needs the molar mass of {substance}. Give --molar-mass.");

    public static Report Heading(ModelDefinition definition) =>
        new Report().Add(Field.Substance, definition.Substance.Name).Add(Field.Model, Describe(definition));

    /// <summary>The model's name, with whatever makes it differ from the bundled calibration.</summary>
    public static string Describe(ModelDefinition definition) =>
        definition.Parameters.SequenceEqual(ModelDefinition.StartingPoint(definition.Model, definition.Substance).Parameters)
            ? ModelNames.Of(definition.Model)
            : $"{ModelNames.Of(definition.Model)} (fitted{(definition.Alpha == AlphaKind.Original ? "" : $", {definition.Alpha} alpha")})";

    public static Model Named(string name) =>
        ModelNames.Find(name)
        ?? throw new ArgumentException(
            $"There is no model '{name}'; it must be one of {ModelNames.List}, or a .json file saved by 'eos fit'."
        );

    public bool HasModel(ParseResult parsed) =>
        parsed.GetValue(_models) is { Length: > 0 } || (_name(parsed) is { } name && IsFile(name));

    public ModelDefinition Read(ParseResult parsed, bool forFitting = false) => ReadAll(parsed, forFitting)[0];

    public IReadOnlyList<ModelDefinition> ReadAll(ParseResult parsed, bool forFitting = false) =>
        ReadAll(parsed, ReadSubstance(parsed), forFitting);

    public IReadOnlyList<ModelDefinition> ReadAll(ParseResult parsed, Substance substance, bool forFitting = false)
    {
        string? name = _name(parsed);
        string[] models = parsed.GetValue(_models) is { Length: > 0 } given
            ? given
            : [name is not null && IsFile(name) ? name : "peng-robinson"];
        return
        [
            .. models.Select(model =>
            {
                if (ModelNames.Find(model) is null && (IsFile(model) || File.Exists(model)))
                {
                    ModelDefinition saved = _files.Model(model);
                    return saved.Substance.Name == substance.Name && _tc(parsed) is null && _pc(parsed) is null
                        ? saved
                        : throw new ArgumentException(
                            $"{model} is a model of {saved.Substance} with constants of its own; leave out the other substance, --tc and --pc."
                        );
                }

                return forFitting ? ModelDefinition.StartingPoint(Named(model), substance) : Calibrate(Named(model), substance);
            }),
        ];
    }

    public Substance ReadSubstance(ParseResult parsed)
    {
        string? name = _name(parsed)
            ?? parsed.GetValue(_models)?.FirstOrDefault(model => ModelNames.Find(model) is null && File.Exists(model));
        (double? tc, double? pc) = (_tc(parsed), _pc(parsed));
        Substance? known =
            name is null ? null
            : IsFile(name) || (_name(parsed) is null && File.Exists(name)) ? _files.Model(name).Substance
            : tc is null || pc is null ? Substance.Find(name)
            : Substance.TryFind(name, out Substance? found) ? found
            : null;
        var substance = new Substance(
            known?.Name ?? name ?? "fluid",
            tc ?? known?.CriticalTemperature ?? throw new ArgumentException("Name a substance, or give --tc and --pc."),
            pc ?? known?.CriticalPressure ?? throw new ArgumentException("Name a substance, or give --tc and --pc.")
        )
        {
            Aliases = known?.Aliases ?? [],
            Formula = known?.Formula,
            CasNumber = known?.CasNumber,
            Source = known?.Source,
            MinimumTemperature = known?.MinimumTemperature,
            MolarMass = _molarMass(parsed) ?? known?.MolarMass,
            AcentricFactor = parsed.GetValue(_omega) is { } omega ? Quantities.Number(omega, "--omega") : known?.AcentricFactor,
            CriticalSlope = parsed.GetValue(_slope) is { } slope ? Quantities.Number(slope, "--slope") : known?.CriticalSlope,
        };
        return substance with
        {
            CriticalMolarVolume = _vc(parsed, MolarMassOf(substance)) ?? known?.CriticalMolarVolume,
            IdealGasHeatCapacity = _cp(parsed, MolarMassOf(substance)) is double cp
                ? IdealGasHeatCapacity.Constant(cp)
                : known?.IdealGasHeatCapacity,
        };
    }

    private static ModelDefinition Calibrate(Model model, Substance substance)
    {
        try
        {
            return new(model, substance);
        }
        catch (ArgumentException e) when (e.ParamName == "substance")
        {
            string needed =
                model is Model.SoaveRedlichKwong or Model.PengRobinson ? "--omega"
                : model is Model.Wang or Model.Dalton ? "--slope"
                : "--vc and --slope";
            throw new ArgumentException($"The model {ModelNames.Of(model)} needs {needed} for {substance}.", e);
        }
    }
}
