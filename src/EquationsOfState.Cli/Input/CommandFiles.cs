namespace EquationsOfState.Cli;

/// <summary>The files of one run of a command.</summary>
internal sealed class CommandFiles
{
    private readonly Dictionary<string, ModelDefinition> _models = [];

    /// <summary>A saved model, which is read once however often it is asked for.</summary>
    public ModelDefinition Model(string path)
    {
        try
        {
            return _models.TryGetValue(path, out ModelDefinition? known) ? known : _models[path] = ModelDefinition.Load(path);
        }
        catch (ArgumentException e)
        {
            throw new ArgumentException($"{path}: {e.Reason()}", e);
        }
    }
}
